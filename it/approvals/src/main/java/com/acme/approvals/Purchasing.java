package com.acme.approvals;

import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;

/**
 * The rules: a purchase is decided once all voters agree. Those who have not voted are reminded
 * after two days, and an undecided request lapses after seven.
 */
public final class Purchasing {
  private final Database database;
  private final Clock clock;
  private final Mailer mailer;

  public Purchasing(DataSource source, Clock clock, InetSocketAddress mailServer) {
    this.database = new Database(source);
    this.clock = clock;
    this.mailer = new Mailer(mailServer);
  }

  /** The job that a scheduler runs each morning. */
  public void runDailyJob() {
    LocalDate today = LocalDate.now(clock);
    for (Purchase purchase : purchases().stream().filter(Purchase::isOpen).toList()) {
      if (!purchase.requestedOn().plusDays(7).isAfter(today)) {
        close(purchase, "Lapsed");
      } else if (!purchase.requestedOn().plusDays(2).isAfter(today)) {
        remind(purchase);
      }
    }
  }

  Optional<Employee> employee(String name) {
    return employees().stream().filter(employee -> employee.name().equals(name)).findFirst();
  }

  List<Purchase> purchases() {
    return database.query(
        "SELECT p.id, e.name, item, amount, budget, status, requested_on FROM purchase p JOIN employee e ON e.id = requester_id ORDER BY p.id",
        row ->
            new Purchase(
                row.getInt(1),
                row.getString(2),
                row.getString(3),
                row.getBigDecimal(4),
                row.getString(5),
                row.getString(6),
                row.getObject(7, LocalDate.class)));
  }

  /** Each voter's vote, which is blank until it is cast. */
  Map<Employee, String> votes(Purchase purchase) {
    Map<Employee, String> votes = new LinkedHashMap<>();
    for (Employee voter : voters(purchase.requester())) {
      List<String> cast =
          database.query(
              "SELECT choice FROM vote WHERE purchase_id = ? AND voter_id = ?",
              row -> row.getString(1),
              purchase.id(),
              voter.id());
      votes.put(voter, String.join("", cast));
    }
    return votes;
  }

  void request(Employee requester, String item, BigDecimal amount, String budget) {
    database.update(
        "INSERT INTO purchase (requester_id, item, amount, budget, status, requested_on) VALUES (?, ?, ?, ?, ?, ?)",
        requester.id(),
        item,
        amount,
        budget,
        Purchase.OPEN,
        LocalDate.now(clock));
    for (Employee voter : voters(requester.name())) {
      mailer.send(
          voter,
          "Please vote: " + item,
          "%s asks for: %s, at %s EUR.".formatted(requester.name(), item, amount));
    }
  }

  void vote(Purchase purchase, Employee voter, boolean inFavour) {
    if (!purchase.isOpen() || !votes(purchase).containsKey(voter)) {
      return;
    }
    database.update(
        "DELETE FROM vote WHERE purchase_id = ? AND voter_id = ?", purchase.id(), voter.id());
    database.update(
        "INSERT INTO vote (purchase_id, voter_id, choice) VALUES (?, ?, ?)",
        purchase.id(),
        voter.id(),
        inFavour ? "in favour" : "against");
    if (Set.copyOf(votes(purchase).values()).size() == 1) {
      close(purchase, inFavour ? "Approved" : "Rejected");
    }
  }

  private void remind(Purchase purchase) {
    if (database
        .query("SELECT id FROM purchase WHERE id = ? AND reminded", row -> true, purchase.id())
        .isEmpty()) {
      database.update("UPDATE purchase SET reminded = TRUE WHERE id = ?", purchase.id());
      votes(purchase)
          .forEach(
              (voter, vote) -> {
                if (vote.isEmpty()) {
                  mailer.send(
                      voter,
                      "Reminder: " + purchase.item(),
                      "This request still awaits your vote.");
                }
              });
    }
  }

  private void close(Purchase purchase, String status) {
    database.update("UPDATE purchase SET status = ? WHERE id = ?", status, purchase.id());
    mailer.send(
        employee(purchase.requester()).orElseThrow(),
        status + ": " + purchase.item(),
        "Your request is closed. Its status is: " + status + ".");
  }

  private List<Employee> voters(String requester) {
    return employees().stream()
        .filter(employee -> employee.voter() && !employee.name().equals(requester))
        .toList();
  }

  private List<Employee> employees() {
    return database.query(
        "SELECT id, name, email, voter FROM employee ORDER BY name",
        row -> new Employee(row.getInt(1), row.getString(2), row.getString(3), row.getBoolean(4)));
  }
}
