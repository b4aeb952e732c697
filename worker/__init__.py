"""Where jobs run: beside the API or on Celery, each time with a supervised solver process."""
