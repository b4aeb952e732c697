# How `make lint` checks the OpenAPI document. Every warning counts as an error.
extends:
  - recommended-strict
telemetry: off
