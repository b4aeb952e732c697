"""Every setting of the service. Each is read from the environment as OFFCUT_<NAME>."""

import re
from pathlib import Path
from typing import Literal, Self

from pydantic import Field, FilePath, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

_PREFIX = re.compile(r"(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*")
_OWN_FOLDERS = ("/v1", "/web", "/docs", "/static-offline-docs")
_ORIGIN = re.compile(r"https?://([a-z0-9._-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?")


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="OFFCUT_",
        env_ignore_empty=True,
        frozen=True,
        hide_input_in_errors=True,  # the URLs hold passwords
    )

    data: Path = Path("data")
    database_url: str | None = Field(default=None, repr=False)
    broker_url: str | None = Field(default=None, repr=False)
    path_prefix: str = ""
    allowed_origins: str = ""
    log_format: Literal["auto", "json", "text"] = "auto"
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    ready_file: Path | None = None
    font: FilePath | None = None
    lease_seconds: float = Field(default=15, ge=1, le=3600)
    max_attempts: int = Field(default=3, ge=1)
    solver_threads: int = Field(default=2, ge=1, le=64)
    solver_memory_mb: int = Field(default=4096, ge=1)
    overrun_seconds: float = Field(default=30, ge=0)
    drain_seconds: float = Field(default=15, ge=0)
    short_job_seconds: float = Field(default=60, ge=0)
    max_wait_seconds: int = Field(default=300, ge=0)
    idempotency_hours: float = Field(default=168, gt=0, le=100_000)
    webhook_hosts: str | None = None
    webhook_timeout_seconds: float = Field(default=10, gt=0, le=300)
    webhook_retry_seconds: float = Field(default=5, gt=0, le=3600)
    webhook_attempts: int = Field(default=20, ge=1, le=100)
    webhook_log_days: float = Field(default=30, gt=0, le=10_000)
    max_body_bytes: int = Field(default=32 * 2**20, ge=1)
    max_nesting: int = Field(default=32, ge=1, le=200)
    max_json_values: int = Field(default=1_000_000, ge=1)
    max_part_types: int = Field(default=50_000, ge=1)
    max_stock_rows: int = Field(default=50_000, ge=1)
    max_total_parts: int = Field(default=100_000_000, ge=1)
    max_plan_parts: int = Field(default=250_000, ge=1, le=250_000)  # the solver lists no more
    max_time_limit: float = Field(default=86_400, gt=0)
    max_queued_jobs: int = Field(default=10_000, ge=1)
    max_requests_per_minute: int = Field(default=60_000, ge=1)

    @field_validator("path_prefix")
    @classmethod
    def _is_a_path(cls, text: str) -> str:
        prefix = text.removesuffix("/")
        if not _PREFIX.fullmatch(prefix):
            raise ValueError("give a path such as /offcut, of letters, digits and . _ ~ -")
        if prefix in _OWN_FOLDERS:
            raise ValueError(f"the service has routes of its own under {prefix}; choose another")
        return prefix

    @field_validator("allowed_origins")
    @classmethod
    def _are_origins(cls, text: str) -> str:
        """Written as browsers write them, since they are compared as text."""
        origins = [word.lower().removesuffix("/") for word in text.replace(",", " ").split()]
        if not all(origin == "*" or _ORIGIN.fullmatch(origin) for origin in origins):
            raise ValueError(
                "give origins such as https://erp.example.com between commas, each with its "
                "scheme and without a path; or * for all"
            )
        return ",".join(
            origin.removesuffix(":443" if origin.startswith("https:") else ":80")
            for origin in origins
        )

    @model_validator(mode="after")
    def _workers_share_a_database(self) -> Self:
        if self.broker_url and not self.database_url:
            raise ValueError(
                "OFFCUT_BROKER_URL is set but OFFCUT_DATABASE_URL is not. "
                "The API and its workers need one database; set both, or neither."
            )
        return self

    @property
    def beat_seconds(self) -> float:
        """How often leases are renewed and swept: two beats may be missed without harm."""
        return self.lease_seconds / 3
