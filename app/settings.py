"""Every setting of the service. Each is read from the environment as OFFCUT_<NAME>."""

from pathlib import Path
from typing import Literal, Self

from pydantic import Field, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict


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
    log_format: Literal["auto", "json", "text"] = "auto"
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    ready_file: Path | None = None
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
