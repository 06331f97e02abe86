# One instance, for a proxy on this machine that serves HTTPS. This file has not been run.
# Put the settings of docs/hosting.md into .env, and also a POSTGRES_PASSWORD of letters and digits.
services:
  bestgame:
    build: .
    restart: unless-stopped
    stop_grace_period: 15s
    env_file: .env
    environment:
      DATABASE_URL: postgres://bestgame:${POSTGRES_PASSWORD:?}@postgres/bestgame
      REDIS_URL: redis://redis
      HOST: 0.0.0.0
      TRUSTED_PROXIES: 1
    ports: ['127.0.0.1:4680:4680']
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: bestgame
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck: { test: [CMD, pg_isready, -h, 127.0.0.1, -U, bestgame], interval: 5s }

  redis:
    image: redis:7
    restart: unless-stopped
    healthcheck: { test: [CMD, redis-cli, ping], interval: 5s }

volumes:
  postgres:
