# The scaled-out service. docs/operator/operations.md has the three commands of the first start.
# It needs Docker Compose 2.24 or later, for `required` in `env_file`.
x-settings: &settings
  OFFCUT_DATABASE_URL: postgresql://offcut:${POSTGRES_PASSWORD:?set it in .env}@postgres/offcut
  OFFCUT_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0

x-offcut: &offcut
  build: .
  init: true
  environment: *settings
  # Any further OFFCUT_ settings.
  env_file: [{ path: .env, required: false }]

x-after-migration: &after-migration
  restart: unless-stopped
  # Longer than OFFCUT_DRAIN_SECONDS, so that a worker can finish or hand back its job.
  stop_grace_period: 45s
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

services:
  migrate:
    <<: *offcut
    command: [migrate]
    depends_on:
      postgres: { condition: service_healthy }

  api:
    <<: [*offcut, *after-migration]
    # Plain HTTP, so only for a proxy on this machine, which adds TLS.
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import http.client as h; c = h.HTTPConnection("127.0.0.1", 8000);
          c.request("GET", "/healthz"); assert c.getresponse().status == 200
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: [*offcut, *after-migration]
    command: [worker]
    environment:
      <<: *settings
      OFFCUT_READY_FILE: /tmp/offcut-ready
    volumes: ["compiled:/cache"]
    healthcheck:
      test: [CMD-SHELL, 'test -n "$$(find "$$OFFCUT_READY_FILE" -mmin -1)"']
      interval: 10s
      start_period: 5m # the first start compiles the solver

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: offcut
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that first creates the database listens only on a socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, offcut]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # An evicted key would be a lost message. Nothing is saved: the database knows every job.
    command:
      - redis-server
      - --maxmemory-policy
      - noeviction
      - --save
      - ""
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 2s
      retries: 30

volumes:
  database:
  compiled:
