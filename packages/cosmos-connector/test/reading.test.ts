// One file to vitest, so that these share a session. Starting its workers costs more than most of the tests do.
import "./reading/schema.js";
import "./reading/scan.js";
import "./reading/push-down.js";
import "./reading/query.js";
import "./reading/write-back.js";
import "./reading/mirror.js";
import "./reading/mirror-storage.js";
