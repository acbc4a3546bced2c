package com.acme.approvals;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/** The site's HTML. */
final class Pages {
  private Pages() {}

  static String signIn(String notice) {
    return page(
        "Sign in",
        "",
        """
        <form method="post" action="/sign-in"><p>%s</p>
          <label>Name <input name="name"></label>
          <label>Password <input name="password" type="password"></label>
          <button>Sign in</button>
        </form>"""
            .formatted(notice));
  }

  static String list(Employee user, List<Purchase> purchases) {
    String rows =
        purchases.stream()
            .map(
                purchase ->
                    "<tr><td>%s<td>%s<td>%s EUR<td>%s<td><a href=\"/requests/%d\">Review</a>"
                        .formatted(
                            text(purchase.item()),
                            text(purchase.requester()),
                            purchase.amount(),
                            purchase.status(),
                            purchase.id()))
            .collect(joining());
    return page(
        "Requests",
        user.name(),
        """
        <table><tr><th>Item<th>From<th>Amount<th>Status<th>%s</table>
        <p><a class="button" href="/requests/new">New request</a></p>"""
            .formatted(rows));
  }

  static String form(Employee user) {
    return page(
        "New request",
        user.name(),
        """
        <form method="post" action="/requests">
          <label>Item <input name="item" required></label>
          <label>Amount <input name="amount" type="number" step="0.01" required></label>
          <label>Budget <select name="budget"><option>Travel<option>Training<option>Equipment</select></label>
          <button>Submit</button>
        </form>""");
  }

  static String purchase(Employee user, Purchase purchase, Map<Employee, String> votes) {
    String cast =
        votes.entrySet().stream()
            .map(
                vote ->
                    "<li>%s: %s"
                        .formatted(
                            text(vote.getKey().name()),
                            vote.getValue().isEmpty() ? "not voted" : vote.getValue()))
            .collect(joining());
    String ballot =
        """
        <form method="post">
          <button name="vote" value="yes">Approve</button>
          <button name="vote" value="no" class="quiet">Reject</button>
        </form>""";
    return page(
        purchase.item(),
        user.name(),
        """
        <p>%s asked on %s for %s EUR from the %s budget. <strong>%s</strong></p>
        <section><h2>Votes</h2><ul>%s</ul>%s</section>"""
            .formatted(
                text(purchase.requester()),
                purchase.requestedOn(),
                purchase.amount(),
                text(purchase.budget()),
                purchase.status(),
                cast,
                purchase.isOpen() && votes.containsKey(user) ? ballot : ""));
  }

  private static String page(String title, String user, String body) {
    return """
        <!doctype html>
        <html lang="en"><meta charset="utf-8"><title>%1$s</title>
        <link rel="stylesheet" href="/site.css">
        <header><a href="/">Acme Purchasing</a> <span>%2$s</span></header>
        <main><h1>%1$s</h1>%3$s</main></html>"""
        .formatted(text(title), text(user), body);
  }

  private static String text(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
