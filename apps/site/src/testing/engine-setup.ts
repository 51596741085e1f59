import { Algebra } from '@iod/da';
import { expect, inject } from 'vitest';

// A run that quietly used the other kernels would prove nothing.
expect(new Algebra({ variables: 2, order: 2 }).backend).toBe(inject('backend'));
