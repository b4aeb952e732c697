# The scaled-out service: docker compose up --build --scale worker=2
x-offcut: &offcut
  build: .
  environment:
    OFFCUT_DATABASE_URL: postgresql+psycopg://offcut:${POSTGRES_PASSWORD:-offcut}@postgres/offcut
    OFFCUT_BROKER_URL: redis://redis:6379/0

x-after-migration: &after-migration
  restart: unless-stopped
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
    # The API asks for no key, so it is published to this machine only.
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/healthz")
      interval: 10s

  worker:
    <<: [*offcut, *after-migration]
    command: [worker]
    volumes: ["compiled:/cache"]

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: offcut
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-offcut}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, because the server that first creates the database listens only on a socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, offcut]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    # An evicted key would be a lost message.
    command: [redis-server, --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  database:
  compiled:
