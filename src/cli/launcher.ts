#!/usr/bin/env node
import { loadBundle, runBundle } from './bytecode.js';

const bundle = `${__dirname}/mkconfigure.bundle`;
runBundle(loadBundle(bundle), bundle, require);
