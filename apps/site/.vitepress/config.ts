export { default } from '../src/build/config.js';
