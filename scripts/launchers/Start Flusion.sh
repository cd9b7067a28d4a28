#!/bin/sh
# Run this to open Flusion in your browser. "Close Flusion" on its first page stops it.
exec "$(dirname "$0")/flusion" app "$@"
