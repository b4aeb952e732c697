"""The fault run: a shop keeps planning and cutting while every part of the service is broken."""
