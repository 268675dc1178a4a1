"""Grade responses against the exam record, and against nothing else."""
