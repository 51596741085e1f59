packages:
  - packages/*
  - apps/*

# Any script installs first when it must, so one command works on a fresh clone.
verifyDepsBeforeRun: install
# Lets scripts set environment variables on Windows too.
shellEmulator: true
updateNotifier: false
# Its binary comes in a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
