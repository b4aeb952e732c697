"""/v1/jobs. These routes are async so that they can wait; their queries run on threads."""

from typing import Annotated

from fastapi import APIRouter, Body, Path, Query, Response
from starlette.concurrency import run_in_threadpool

from app.api.dependencies import PageWindow, TheService, TheWaiters, WaitSeconds
from app.api.errors import declared
from app.api.schemas.examples import JOB_REQUESTS
from app.api.schemas.jobs import Job, JobList, JobRequest
from app.api.waiting import Waiters
from app.planning.jobs import job_queue
from app.planning.service import Service
from app.store.jobs.jobs import JobRecord, JobStatus

_CANCEL_WAIT_SECONDS = 5
_LOCATION = {"Location": {"description": "Where to read the job.", "schema": {"type": "string"}}}

router = APIRouter(prefix="/v1/jobs", tags=["jobs"], responses=declared(422, 503))

JobId = Annotated[str, Path(description="The job's `id`.")]


@router.post(
    "",
    status_code=202,
    responses={202: {"description": "The job.", "headers": _LOCATION}} | declared(409),
)
async def submit_job(
    request: Annotated[JobRequest, Body(openapi_examples=JOB_REQUESTS)],
    response: Response,
    service: TheService,
    waiters: TheWaiters,
    wait: WaitSeconds,
) -> Job:
    """Queue a Problem, orders or a revision. With `Prefer: wait=N`, the answer names the plan
    if the job ends in time.
    """
    if request.problem is not None:
        # Left out unless given, so that a key from before jobs had names still fits its request.
        named = {"name": request.name} if request.name else {}
        job = await run_in_threadpool(job_queue.submit, service, request.problem, **named)
    elif request.revise is not None and request.missing_leftovers:
        job = await run_in_threadpool(
            job_queue.submit_revision_without,
            service,
            request.revise,
            request.missing_leftovers,
            request.keep_sheets,
            request,
        )
    elif request.revise is not None:
        job = await run_in_threadpool(
            job_queue.submit_revision, service, request.revise, request.keep_sheets, request
        )
    elif request.batches is not None:
        job = await run_in_threadpool(
            job_queue.submit_batches, service, request.orders or [], request.batches, request
        )
    else:
        job = await run_in_threadpool(
            job_queue.submit_orders, service, request.orders or [], request
        )
    response.headers["Location"] = f"{router.prefix}/{job.id}"
    return await _once_ended(service, waiters, job, wait)


@router.get("")
def list_jobs(
    service: TheService,
    window: PageWindow,
    status: Annotated[JobStatus | None, Query(description="Only jobs of this status.")] = None,
) -> JobList:
    """Jobs, newest first."""
    page = job_queue.page(service, window, status)
    return JobList(items=[Job.of(job) for job in page.items], next=page.next)


@router.get("/{job_id}", responses=declared(404))
async def get_job(
    job_id: JobId, service: TheService, waiters: TheWaiters, wait: WaitSeconds
) -> Job:
    """A job's status and progress. It is cheap, whatever the size of the problem."""
    job = await run_in_threadpool(job_queue.get, service, job_id)
    return await _once_ended(service, waiters, job, wait)


@router.post("/{job_id}/cancel", responses=declared(404))
async def cancel_job(
    job_id: JobId, service: TheService, waiters: TheWaiters, wait: WaitSeconds
) -> Job:
    """Stop a job. A running one keeps its best plan so far; one that has ended stays as it is.

    The answer comes when the job has stopped, or after 5 s unless `Prefer` says otherwise.
    """
    job = await run_in_threadpool(job_queue.cancel, service, job_id)
    waiters.nudge()
    return await _once_ended(service, waiters, job, _CANCEL_WAIT_SECONDS if wait is None else wait)


async def _once_ended(
    service: Service, waiters: Waiters, job: JobRecord, seconds: float | None
) -> Job:
    if seconds and not job.ended:
        await waiters.until_ended(job.id, seconds)
        job = await run_in_threadpool(job_queue.get, service, job.id)
    return Job.of(job)
