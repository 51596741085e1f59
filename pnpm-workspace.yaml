packages:
  - packages/*
  - apps/*

# Any script installs first when it must, so one command works on a fresh clone.
verifyDepsBeforeRun: install
# Lets scripts set environment variables on Windows too.
shellEmulator: true
updateNotifier: false
