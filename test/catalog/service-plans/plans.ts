export const BASIC = {
  name: 'Basic',
  description: ' Virtual Server with Single CPU, 1 GB RAM and 50 GB Disk.',
  metadata: {
    currency: 'USD',
    prices: { base: { amount: { value: 99.0 }, paymentStrategy: 'MONTHLY', pricingStrategy: 'RECURRING' } },
    bullets: ['Fixed pricing', 'Small virtual machine', 'Limited storage'],
    free: false,
  },
};

/** 49 a month up to 40 GB, and 1 for each GB beyond. */
export const AMSTERDAM = {
  name: 'Amsterdam',
  description: 'To deploy in Amsterdam',
  plan_parameters: [
    {
      name: 'vm_disk',
      label: 'VM disk',
      customtype: 'string',
      type: 'string',
      immutable: true,
      hidden: true,
      required: true,
      secured: false,
      description: 'Virtual Machine disk',
      default: '10',
    },
  ],
  metadata: {
    prices: {
      base: {
        amount: { value: 49.0 },
        condition: { all: [{ gt: ['vm_disk', 0, 'gb'] }, { le: ['vm_disk', 40, 'gb'] }] },
        paymentStrategy: 'MONTHLY',
        pricingStrategy: 'RECURRING',
      },
      additional: [
        { amount: { value: 1, vm_disk: ['incr', 1, 'gb'] }, condition: { all: [{ gt: ['vm_disk', 40, 'gb'] }] } },
      ],
    },
    bullets: ['Flexible pricing', 'Unlimited storage'],
    free: false,
  },
};

const PARAMETERS = [
  { name: 'disk', type: 'number', unit: 'gb', default: 10 },
  { name: 'size', type: 'string', default: 'small' },
  { name: 'backup', type: 'boolean', default: 'false' },
];

/** A plan with the SKU `PLAN-VM`, and a base of 100 unless given. */
export function vm(base: object = {}, additional: object[] = [], more: object = {}) {
  const prices = { base: { amount: { value: 100 }, ...base }, additional };
  return { name: 'VM', plan_parameters: PARAMETERS, metadata: { prices }, ...more };
}
