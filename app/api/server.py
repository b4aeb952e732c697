"""Serves the API with uvicorn."""

import gc
import socket

import uvicorn

from app.api.application import create_api
from app.api.middleware.observing import Observed
from app.api.waiting import Waiters
from app.planning.service import Service


class Server(uvicorn.Server):
    def __init__(self, service: Service, waiters: Waiters) -> None:
        api = create_api(service, waiters)
        config = uvicorn.Config(
            Observed(api, api.state.metrics),
            log_config=None,
            access_log=False,
            timeout_graceful_shutdown=10,
        )
        super().__init__(config)
        self._waiters = waiters
        gc.freeze()  # or a full collection scans all that was imported, while every request waits

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._waiters.dismiss()  # uvicorn waits for open requests, and these could take minutes
        await super().shutdown(sockets)
