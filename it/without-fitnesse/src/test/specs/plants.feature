Feature: Plants
  Background:
    Given the following $Plants
      | id | name  |
      | 1  | Aster |
      | 2  | Broom |

  Scenario: Listing
    When gardener calls 'listPlants' using 'GET' on '/plants'
    Then '1.name' must be Broom
