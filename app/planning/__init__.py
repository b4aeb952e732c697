"""The use cases: submit, run and cancel a job, and read its plan."""
