# A GitHub Actions workflow for the weekly run. Copy it to .github/workflows/ in a repository that holds Flusion's source,
# and set TEAM. It submits nothing: look at the report first.
name: Wednesday forecast

on:
  schedule:
    - cron: "30 19 * * 3"   # UTC. FluSight's data appear around noon, US Eastern time, and forecasts are due at 23:00.
  workflow_dispatch:

permissions:
  contents: read

env:
  TEAM: MyTeam

jobs:
  forecast:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Install Flusion
        run: |
          dotnet pack src/Flusion.Cli --output artifacts
          dotnet tool install --global Flusion.Cli --source artifacts
      # Each week's release is kept, since the model learns from their revisions.
      - uses: actions/cache@v4
        with:
          path: data-raw
          key: data-${{ github.run_id }}
          restore-keys: data-
      - run: flusion fetch
      - run: flusion forecast --team "$TEAM" --out out
      # This needs the team's file in data-raw/model-metadata/; "flusion metadata" starts one.
      - run: flusion validate out/model-output/*/*.csv --hub data-raw --check-window
      - name: Keep the submission and the report
        if: always()
        uses: actions/upload-artifact@v4
        with:
          name: forecast
          path: out
