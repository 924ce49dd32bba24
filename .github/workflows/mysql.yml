name: MySQL 8.4

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    services:
      mysql:
        image: mysql:8.4
        env:
          MYSQL_ROOT_PASSWORD: test
        ports: ["3306:3306"]
        options: >-
          --health-cmd "mysqladmin ping --host 127.0.0.1" --health-interval 5s --health-retries 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: sudo apt-get update && sudo apt-get install -y oathtool
      - run: npx --yes pnpm@10.34.9 test:mysql
        env:
          TEST_DATABASE_URL: mysql://root:test@127.0.0.1:3306/
