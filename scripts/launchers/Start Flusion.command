#!/bin/sh
# Double-click this to open Flusion in your browser. Closing its window stops Flusion.
exec "$(dirname "$0")/flusion" app "$@"
