// The command imports this first, because libraries read NODE_ENV as they load.
import { setFlagsFromString } from 'node:v8';

// Some make slow checks for their own developers unless told otherwise.
process.env.NODE_ENV ??= 'production';

// On a large machine, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=30');
