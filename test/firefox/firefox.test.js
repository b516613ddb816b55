// The main paths in Firefox.
import { testMainPaths } from '../support/main-paths.js';
import { launchFirefox } from './launch.js';

testMainPaths(launchFirefox);
