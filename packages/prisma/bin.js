#!/usr/bin/env node
// This file exists before the build does, so a package manager can link the command while it installs the workspace.
import './dist/main.js'
