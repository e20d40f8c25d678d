# The products of catalog.csv, and what a sheet cannot hold: a book, a tag, a bundle, an offering and tax.
units:
  - name: Agent/Month
    quantityDimension: Agent
    termDimension: MONTH
  - name: Agent/Year
    quantityDimension: Agent
    termDimension: YEAR
  - name: Each
    quantityDimension: Each
  - name: Message
    quantityDimension: Message
priceBooks:
  - code: NONPROFIT
    name: Nonprofits
    parentCode: DEFAULT
priceTags:
  - code: DESK-TERM
    name: Second-year discount
    kind: DISCOUNT
    mode: TIERED
    basis: TERM
    tiers:
      - upTo: 12
      - discountPercent: 10
products:
  - sku: 00417
    name: Café headset
    description: Wired
    priceModel: ONE_TIME
    taxCode: GOODS
    prices:
      - uom: Each
        currency: EUR
        listPrice: 89.90
  - sku: DESK
    name: Help desk
    description: Tickets, chat and a knowledge base
    priceModel: RECURRING
    priceTagCodes: [DESK-TERM]
    prices:
      - uom: Agent/Month
        currency: USD
        method: VOLUME
        tiers:
          - { upTo: 10, unitPrice: 29 }
          - { upTo: 50, unitPrice: 24.50 }
          - { unitPrice: 19.99 }
      - uom: Agent/Year
        currency: EUR
        listPrice: 275
        effectiveFrom: 2026-01-15
      - uom: Agent/Month
        priceBookCode: NONPROFIT
        currency: USD
        listPrice: 12
    options:
      - sku: DESK-SMS
      - sku: DESK-SETUP
        recommended: true
  - sku: DESK-SETUP
    name: Guided setup
    description: Two days with your team
    priceModel: ONE_TIME
    prices:
      - uom: Each
        currency: USD
        listPrice: 1250.50
        effectiveFrom: 2026-03-01
  - sku: DESK-SMS
    name: Text messages
    description: Sent from a ticket
    priceModel: USAGE
    prices:
      - uom: Message
        currency: USD
        method: TIERED
        tiers:
          - { upTo: 1000, unitPrice: 0.05 }
          - { unitPrice: 0.035 }
offerings:
  - code: DESK-START
    name: Help desk starter
    items:
      - { sku: DESK, quantity: 5 }
    rates:
      - code: USD-MONTHLY
        currency: USD
        prices:
          - sku: DESK
            price: { uom: Agent/Month, listPrice: 22 }
taxRates:
  - taxCode: GOODS
    country: NO
    percent: 25
