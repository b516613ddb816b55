// The main paths in Safari's engine, as WebKitGTK builds it for Linux.
import { testMainPaths } from '../support/main-paths.js';
import { launchWebKit } from './launch.js';

testMainPaths(launchWebKit);
