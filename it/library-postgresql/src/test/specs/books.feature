Feature: Books
  Background: One book
    Given the following $Books
      | _id | title       |
      | 7   | Night Ferry |

  Scenario Outline: Reading
    When reader calls 'getBook' using 'GET' on '/books/{id}'
    Then <book> should be '#{$Books.findOne(id)}'
    And status code must be 200
    And 'title' must be <title>
    Examples:
      | id | title       |
      | 7L | Night Ferry |
