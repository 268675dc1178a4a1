"""What grading writes: gradebooks, reports for students, and the report on the class."""
