// drizzle-kit looks for tables among a module's exports, and only CommonJS can export a computed list.
module.exports = require('./tables').postgresTables;
