#!/usr/bin/env node
import module from 'node:module';

// From Node 22.8, compiled code is kept between runs. That only serves what is loaded after this line.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
await import('./run');
