# Set POSTGRES_PASSWORD, in letters and digits, before `docker compose up`. The first start logs the API key.
services:
  pricewright:
    build: .
    init: true
    restart: unless-stopped
    ports: ['127.0.0.1:4000:4000']
    environment:
      DATABASE_URL: postgres://pricewright:${POSTGRES_PASSWORD:?}@database/pricewright
      PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:4000}
    depends_on:
      database: { condition: service_healthy }
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: pricewright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      test: ['CMD', 'pg_isready', '--username', 'pricewright', '--host', '127.0.0.1']
      interval: 2s
      retries: 30
volumes:
  database:
