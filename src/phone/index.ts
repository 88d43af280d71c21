export { localizedPhone } from './localizedPhone.js';
