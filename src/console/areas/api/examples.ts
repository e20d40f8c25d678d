const PRODUCTS = `query Products {
  products(first: 10) {
    totalCount
    nodes {
      sku
      name
    }
  }
}
`;

const PRICE = `# Saves nothing. The SKU is from the demo catalog.
query PriceABundle {
  quotePreview(
    input: {
      startDate: "2027-01-01"
      term: 12
      lines: [{ sku: "ENTERPRISE", quantity: 50 }]
    }
  ) {
    quote {
      currency
      totalPrice
    }
    errors {
      field
      message
    }
  }
}
`;

const QUOTES = `query RecentQuotes {
  quotes(first: 10, sortBy: UPDATED_AT, direction: DESC) {
    nodes {
      number
      status
      totalPrice
    }
  }
}
`;

export const EXAMPLES = { api: [PRODUCTS, PRICE, QUOTES], storefront: [PRODUCTS, PRICE] };
