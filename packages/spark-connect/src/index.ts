export { ConnectBackend } from "./connect-backend.js";
