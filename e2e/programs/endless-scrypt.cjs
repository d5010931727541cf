// Loaded before the tracker, this makes the hash of one password never end.
const crypto = require('node:crypto');

const { scrypt } = crypto;
crypto.scrypt = (password, ...rest) =>
  password === 'never hashed' ? console.log('Hashing has begun') : scrypt(password, ...rest);
require('node:module').syncBuiltinESMExports();
