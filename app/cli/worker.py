"""`offcut worker`."""

import argparse

from app.cli.errors import CannotRun


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "It needs OFFCUT_DATABASE_URL and OFFCUT_BROKER_URL, and takes one job at a time. "
        "Start more workers to run more."
    )


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import migrated_database, read_settings, start_logging, until_stopped

    start_logging()
    settings = read_settings()
    if settings.broker_url is None:
        raise CannotRun(
            "Set OFFCUT_DATABASE_URL and OFFCUT_BROKER_URL. "
            "Without a broker, `offcut serve` solves its jobs itself and needs no worker."
        )
    with until_stopped(), migrated_database(settings) as database:
        from worker.celery_worker import CeleryWorker

        return CeleryWorker(settings, database, settings.broker_url).work()
    return 0
