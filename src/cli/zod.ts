// The parts of Zod that settings use. The build makes one file of this, since Node takes 50 ms to import its 92.
export { coerce, enum, maximum, minimum, multipleOf, positive, type ZodMiniType } from 'zod/mini';
