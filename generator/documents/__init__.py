"""Papers, solutions and keys, made from the exam record alone."""
