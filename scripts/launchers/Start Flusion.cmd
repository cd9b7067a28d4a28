@echo off
rem Double-click this to open Flusion in your browser. Closing its window stops Flusion.
title Flusion
"%~dp0flusion.exe" app %*
if errorlevel 1 pause
