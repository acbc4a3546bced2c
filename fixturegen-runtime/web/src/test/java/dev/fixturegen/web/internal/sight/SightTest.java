package dev.fixturegen.web.internal.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SightTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <p>1&nbsp;\t VOTE</p>              | 1 vote     | true
      <p>11 votes</p>                    | 1 vote     | false
      <p>un<b>approved</b></p>           | approved   | false
      <p>Ap<b>proved</b></p>             | approved   | true
      <table><tr><td>a<td>b</table>      | a b        | true
      <p>Bob’s</p>                       | Bob's      | true
      <p>申請が承認されました</p>            | 承認        | true
      <input value=Laptop>               | Laptop     | true
      <input type=password value=x>      | x          | false
      <select><option>a<option selected>b</select> | a | false
      <script>Laptop</script>            | Laptop     | false
      """)
  void textIsFoundAsAPersonReadsIt(String html, String text, boolean found) {
    assertThat(Wording.contains(page(html).text(), text)).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <a href=/>Save</a><button id=it>Save</button>
      <button>Save all</button><button id=it>✓ save…</button>
      <button>✓ Save</button><button id=it>Save</button>
      <button disabled>Save</button><button id=it>Save</button>
      <a id=it href=/s>Save</a><a href=/s>Save</a>
      <button id=it aria-label=Save>💾</button>
      <a id=it href=/><img alt=Save></a>
      <div id=it role=button>Save</div>
          <button id=it><i aria-hidden=true>floppy</i> Save</button>
          <button id=it><svg><title>Save</title></svg></button>
          <div aria-hidden=true><button>Save</button></div><div role=dialog><button id=it>Save</button></div>
          <button>Save</button><div aria-modal=true><button id=it>Save</button></div>
          <button>Save</button><b aria-expanded=true aria-controls=m></b><ul id=m role=menu><li id=it role=menuitem>Save</ul>
          <div role=tab><button id=it>Save</button></div>
          <div role=option>Save</div><a id=it href=/>Save</a>
      """)
  void buttonIsFoundByItsLabel(String html) {
    assertThat(Buttons.find(page(html), "Save").id()).isEqualTo("it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <label for=it>City *</label><input id=it>
      <table><tr><td>City:<td><input id=it><tr><td>Street<td><input></table>
      <p>City <input id=it> Street <input>
      <b id=l>City</b><hr><input id=it aria-labelledby=l>
      """)
  void fieldIsFoundByItsLabel(String html) {
    assertThat(Fields.typed(page(html), "City").id()).isEqualTo("it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <h2>Votes</h2><p>in<h3>Late</h3><h2>Other</h2><p>out
      <div><div class=card-header><h2>Votes</h2><i>2</i></div><p>in</div><p>out
      <section><header><h2>Votes</h2></header>in</section>out
      <fieldset><legend>Votes</legend>in</fieldset>out
      <div aria-label=Votes>in</div>out
      """)
  void panelIsWhatItsTitleGoverns(String html) {
    assertThat(page(html).find("Votes").text().split(" ")).contains("in").doesNotContain("out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <table><tr><td>Order 12<td><button>Pay</button><tr><td>Order 1<td><button id=it>Pay</button><tr><td>Order 2<td></table>
      <div class=c>Order 12<button>Pay</button></div><div class=c><p>Order 1</p><button id=it>Pay</button></div><div class=c>Order 2</div>
      <ul><li>Order 1<button id=it>Pay</button><li>Order 2</ul>
      """)
  void nearTakesTheButtonOfTheSameRowAndNeverANeighbours(String html) {
    assertThat(Buttons.near(page(html), "Pay", "Order 1").id()).isEqualTo("it");
    assertThatThrownBy(() -> Buttons.near(page(html), "Pay", "Order 2"))
        .hasMessage("There is no 'Pay' to press near 'Order 2'. On offer: nothing.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <fieldset><legend id=q>Size</legend><div role=radiogroup aria-labelledby=q><label id=it><input type=radio>L</label></div></fieldset>
          <fieldset><legend>Size</legend><label>Size <select><option>S<option id=it>L</select></label><label><input type=checkbox>Tall</label></fieldset>
          <label><input type=checkbox>Size</label><select aria-label=Size><option>S<option id=it>L</select>
          <div role=group aria-label=Size><div role=group aria-label=Size><b id=it role=radio>L</b></div></div>
          <label>Size</label><div role=radiogroup><b id=it role=radio>L</b></div>
          <b id=it role=combobox aria-label=Size></b><ul role=listbox aria-label=Size><li role=option>L</ul>
          <div role=combobox aria-label=Size><input id=it readonly role=combobox aria-label=Size></div>
          """)
  void oneQuestionIsNotAmbiguousHoweverManyPartsBearItsName(String html) {
    assertThat(Choices.find(page(html), "Size", "L").click().id()).isEqualTo("it");
  }

  @Test
  void aListThatIsOnlyForScreenReadersLeadsToTheBoxesBesideIt() {
    Panel page =
        page(
            """
        <p>L</p><input role=combobox aria-expanded=true aria-controls=l>
        <div><div id=l role=listbox style="height: 0px; width: 0px" data-fixturegen-hidden><b role=option>L</b></div><div><i>S</i><i id=it>L</i></div></div>""");

    assertThat(Choices.inOpenList(page, "Size", "L").click().id()).isEqualTo("it");
  }

  @Test
  void twoQuestionsWithOneNameAreAmbiguous() {
    assertThatThrownBy(
            () ->
                Choices.find(
                    page("<select aria-label=Size><option>L</select>".repeat(2)), "Size", "L"))
        .hasMessageStartingWith("2 choices on the page are called 'Size'.");
  }

  @Test
  void missesSayWhatWasThere() {
    Panel page =
        page(
            """
        <h2>Post</h2><button>Pay</button><button>Pay</button><input aria-label=City readonly>
        <select aria-label=Size><option>S<option disabled>M</select>
        <label><input type=checkbox>Gift</label>""");

    assertThatThrownBy(() -> Buttons.find(page, "Pay"))
        .hasMessageStartingWith("'Pay' on the page is there 2 times.");
    assertThatThrownBy(() -> page.find("Mail"))
        .hasMessage("There is no panel 'Mail' on the page. On offer: 'Post'.");
    assertThatThrownBy(() -> Fields.typed(page.find("Post"), "Town"))
        .hasMessage("There is no field 'Town' in 'Post'. On offer: 'City'.");
    assertThatThrownBy(() -> Fields.typed(page, "City"))
        .hasMessage("The field 'City' is read-only.");
    assertThatThrownBy(() -> Choices.find(page, "Size", "M"))
        .hasMessage("'M' cannot be chosen from 'Size'. On offer: 'S', 'M' (disabled).");
    assertThatThrownBy(() -> Choices.find(page, "Gift", "maybe"))
        .hasMessage("'Gift' is a check box. Choose yes or no.");
    assertThatThrownBy(() -> page.verifyText("Paid"))
        .hasMessage("'Paid' is not on the page. It reads: 'Post Pay Pay Gift'");
    assertThatThrownBy(() -> page.verifyAbsent("Gift"))
        .hasMessageStartingWith("'Gift' should not be on the page.");
    assertThatThrownBy(() -> page.verifyAbsent(" ")).hasMessage("The text to look for is blank.");
    assertThatThrownBy(
            () ->
                PageSnapshot.of("<title>Shop</title><h1>Cart</h1>", "", PageActivity.NONE)
                    .verifyTitle("Sho"))
        .hasMessage("The title is not 'Sho'. On offer: 'Shop', 'Cart'.");
  }

  private static Panel page(String html) {
    return PageSnapshot.of(html, "http://localhost/", PageActivity.NONE).page();
  }
}
