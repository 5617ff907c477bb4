# Settings are optional. This is the default.
fail-on: error
