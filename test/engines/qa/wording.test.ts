import { expect, test } from "vitest";
import { criteria, fromTicket } from "../../support/qa.ts";

const START = 'the shopper has reached "Shop"';
const UNCHANGED = "no unintended change is made";

/** The steps that come from the line, without those that every row gets. */
function told(key, line) {
  const [row] = criteria({ feature: "Shop", actor: "shopper", [key]: [line] }).ledger.rows;
  return ["given", "when", "then"]
    .flatMap((phase) => row[phase].split(", and ").map((step) => [phase, step]))
    .filter(([, step]) => step !== START && step !== UNCHANGED && !step.startsWith("the shopper goes through"))
    .map((pair) => pair.join(" "))
    .join("; ");
}

test.each([
  ["Shoppers can save a basket", "when the shopper tries to save a basket; then the basket is saved"],
  ["I can delete my address", "when the shopper tries to delete their address; then the address is deleted"],
  ["Able to Clear the basket", "when the shopper tries to clear the basket; then the basket is cleared"],
  ["View delivery date", "when the shopper views the delivery date; then the delivery date is shown"],
  ["Receive a receipt when the order is paid", "when the order is paid; then the shopper receives a receipt"],
  ["If the basket is empty, show a hint", "given the basket is empty; then the system shows a hint"],
  ["Clicking Pay opens the card form", "when the shopper clicks Pay; then the system opens the card form"],
  ["A receipt appears on clicking Pay", "when the shopper clicks Pay; then a receipt appears"],
  ["Sorting by price puts sales first", "when the shopper sorts by price; then the system puts sales first"],
  ["GET /basket returns 200", "when the shopper sends GET /basket; then the endpoint returns 200"],
  ["Admins and owners can pause a sale", "when admins and owners try to pause a sale; then the sale is paused"],
  ["Verify that total includes tax", "then the total includes tax"],
  ["Test: Save a basket", "when the shopper saves a basket; then the basket is saved"],
  ["Receipt sent by email", "then the receipt is sent by email"],
  ["Given a coupon, when I pay, then I save 5%", "given a coupon; when I pay; then I save 5%"],
])("the behaviour %s", (line, steps) => {
  expect(told("behaviors", line)).toBe(steps);
});

test.each([
  ["Expired coupon", "given the coupon has expired"],
  ["Card declined", "given the card is declined"],
  ["Payment failed", "given the payment has failed"],
  ["More than 5 coupons", "given there are more than 5 coupons"],
  ["Gateway timeout during payment", "given there is a gateway timeout during payment"],
  ["What if the price changed twice?", "given the price changed twice"],
  ["Two shoppers buy the last item", "when two shoppers buy the last item"],
  ["Do not charge a card twice", "then the system does not charge a card twice"],
  [
    "Cannot cancel a cancelled order",
    "when the shopper tries to cancel a cancelled order; then the attempt is refused",
  ],
  ["Draft orders are not exported", "given there are draft orders; then the orders are not exported"],
  ["The name must be unique", "given the name is not unique; then the name is not accepted"],
  ["Unknown coupon -> 404", "given the coupon is unknown; then the response is 404"],
  [
    "Only owners can delete a shop",
    "given there is a person who is not an owner; when the person tries to delete a shop; then the shop is not deleted",
  ],
])("the edge case %s", (line, steps) => {
  expect(told("edge-cases", line)).toBe(steps);
});

test.each(["Add `?page` query params", "Les clients peuvent annuler", "Updated API spec"])(
  "%s is quoted, and asked about",
  (line) => {
    expect(told("behaviors", line)).toBe(`then this requirement is met: ${line}`);
    expect(criteria({ behaviors: [line] }).stats.questions).toBe(1);
  },
);

test.each([
  ["to cancel or reschedule my visit", "the guest cancels or reschedules their visit"],
  ["to add items and update quantities", "the guest proceeds to add items and update quantities"],
  ["to reset it by email", 'the guest goes through "Visits"'],
])("a story that wants %s lends a When to a line with none", (want, when) => {
  const ticket = `# Visits\nAs a guest, I want ${want} so that I can plan ahead.\n- [ ] The total is updated`;
  expect(fromTicket(criteria, ticket).ledger.rows[0].when).toBe(when);
});
