"""From the incumbents to the Plan, in the Problem's own ids and sizes."""
