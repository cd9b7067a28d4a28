# A GitHub Actions workflow for the weekly runs. It submits nothing: look at each hub's report first.
#
# 1. Copy this file to .github/workflows/ in a repository that holds Flusion's source, and set TEAM.
# 2. Remove the hubs that you do not serve from the matrix.
# 3. For each hub, complete and commit the file that these two commands write, here for the COVID-19 hub:
#      flusion fetch --config covid --data data/covid
#      flusion metadata --config covid --data data/covid --team MyTeam --out metadata/covid
name: Weekly forecasts

on:
  schedule:
    # UTC. FluSight's data have come as late as 20:54. Forecasts are due at 23:00 Eastern.
    - cron: "10 21 * * 3"
    # Europe's data appear on Friday. Forecasts are due on Tuesday in Italy, and on Wednesday at RespiCast.
    - cron: "10 7 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  TEAM: MyTeam

jobs:
  forecast:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {hub: flusight, due: "10 21 * * 3"}
          - {hub: covid, due: "10 21 * * 3"}
          - {hub: rsv, due: "10 21 * * 3"}
          - {hub: metrocast, due: "10 21 * * 3"}
          - {hub: respicast, due: "10 7 * * 1"}
          - {hub: influcast, due: "10 7 * * 1"}
    runs-on: ubuntu-latest
    timeout-minutes: 240
    env:
      HUB: ${{ matrix.hub }}
      IS_DUE: ${{ github.event_name != 'schedule' || github.event.schedule == matrix.due }}
    steps:
      # The folder keeps each week's release, since the model learns from their revisions. GitHub drops a cache that is
      # unused for seven days, so every hub's is restored on both days, also when its forecast is not due.
      - uses: actions/checkout@v5
      - uses: actions/cache/restore@v5
        with:
          path: data/${{ matrix.hub }}
          key: data-${{ matrix.hub }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: data-${{ matrix.hub }}-

      - uses: actions/setup-dotnet@v5
        if: env.IS_DUE == 'true'
        with:
          dotnet-version: 10.0.x
      - name: Install Flusion
        if: env.IS_DUE == 'true'
        run: |
          dotnet pack src/Flusion.Cli --output artifacts
          dotnet tool install --global Flusion.Cli --source artifacts

      - name: Bring the metadata along
        if: env.IS_DUE == 'true'
        run: |
          if [ ! -d "metadata/$HUB/model-metadata" ]; then
            echo "::error::There is no metadata/$HUB/model-metadata. The top of this workflow says how to write it."
            exit 1
          fi
          mkdir out
          cp -r "metadata/$HUB/model-metadata" out/

      # Exit code 3 means that the round's data are not out yet, or could not be had. Any other ends the wait.
      - name: Wait for the data, and forecast
        if: env.IS_DUE == 'true'
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          try_once() {
            flusion fetch --config "$HUB" --data "data/$HUB" || return
            flusion forecast --config "$HUB" --data "data/$HUB" --team "$TEAM" --require-open --out out
          }
          for attempt in $(seq 12); do
            status=0
            try_once || status=$?
            if [ "$status" -ne 3 ] || [ "$attempt" -eq 12 ]; then
              exit "$status"
            fi
            sleep 900
          done

      - name: Validate
        if: env.IS_DUE == 'true'
        run: flusion validate out out/model-metadata --hub "data/$HUB" --check-window

      # These two steps also run after a failure, which would otherwise lose the week's release.
      - uses: actions/cache/save@v5
        if: always() && env.IS_DUE == 'true'
        with:
          path: data/${{ matrix.hub }}
          key: data-${{ matrix.hub }}-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Keep the submission and the report
        if: always() && env.IS_DUE == 'true'
        uses: actions/upload-artifact@v6
        with:
          name: forecast-${{ matrix.hub }}
          path: out
