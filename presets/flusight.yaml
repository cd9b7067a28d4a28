# FluSight, CDC's influenza hub: another name for the default.
extends: default
