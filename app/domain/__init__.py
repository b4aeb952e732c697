"""What a cutting problem and a plan are. Imports nothing of ours."""
