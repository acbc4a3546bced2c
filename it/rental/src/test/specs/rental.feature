Feature: Machine rental
  A customer books a machine. A clerk accepts or rejects the booking, and closes it when the machine is back.

  Background: The catalogue, a waiting booking, and an open one with a waiting extension
    Given the following $Machines
      | _id | name         | price  |
      | 1   | Scissor lift | 80.00  |
      | 2   | Tower crane  | 950.00 |
    And the following $Bookings
      | _id | machine                          | startDate  | endDate    | cost    | bookingStatus |
      | 1   | #{$toJson($Machines.findOne(1))} | 2027-05-03 | 2027-05-07 | 400.00  | PENDING       |
      | 2   | #{$toJson($Machines.findOne(2))} | 2027-05-10 | 2027-05-11 | 1900.00 | OPEN          |
    And the following $Extensions
      | _id | bookingId | endDate    | extensionStatus |
      | 1   | 2         | 2027-05-14 | PENDING         |
      | 2   | 2         | 2027-05-21 | REJECTED        |

  Scenario Outline: Creation
    When customer calls 'createBooking' using 'POST' on '/bookings' with <booking>
    Then $Bookings must contain $mergePatch(<booking>, {"bookingStatus": "PENDING", "cost": #{2 * $Machines.findOne(2).price}})
    And status code must be 201
    And location must have /bookings/<booking._id>
    And 'bookingStatus' must be PENDING
    And 'accept' link must be /bookings/{id}/accept
    And 'close' link must be absent
    Examples:
      | booking                                                                                           |
      | {"machine": #{$toJson($Machines.findOne(2))}, "startDate": "2027-06-01", "endDate": "2027-06-02"} |

  Scenario Outline: Change of state
    Given 'bookingStatus' is <from>
    When <actor> calls <operation> using <verb> on <uri>
    Then <booking> should be '#{$Bookings.findOne(id)}'
    And $Bookings must contain $patch(<booking>, [{"op": "replace", "path": "/bookingStatus", "value": "<to>"}])
    And status code must be <status>
    And 'bookingStatus' must be <to>
    And 'accept' link must be absent
    And 'close' link must be <close>
    Examples:
      | actor    | operation     | verb   | uri                   | id | from            | to        | status | close                |
      | clerk    | acceptBooking | POST   | /bookings/{id}/accept | 1L | PENDING         | OPEN      | 200    | /bookings/{id}/close |
      | clerk    | rejectBooking | DELETE | /bookings/{id}/accept | 1L | PENDING         | REJECTED  | 200    | absent               |
      | clerk    | closeBooking  | POST   | /bookings/{id}/close  | 2L | OPEN            | CLOSED    | 200    | absent               |
      | customer | cancelBooking | DELETE | /bookings/{id}        | 1L | PENDING or OPEN | CANCELLED | 200    | absent               |
      | clerk    | closeBooking  | POST   | /bookings/{id}/close  | 1L | OPEN            |           | 409    |                      |
      | customer | acceptBooking | POST   | /bookings/{id}/accept | 1L | PENDING         |           | 403    |                      |
      | visitor  | cancelBooking | DELETE | /bookings/{id}        | 1L | PENDING or OPEN |           | 401    |                      |

  Scenario Outline: Update
    Given 'bookingStatus' is REJECTED
    When customer calls 'updateBooking' using 'PUT' on '/bookings/{id}' with <dates>
    Then <booking> should be '#{$Bookings.findOne(id)}'
    And $Bookings must contain $mergePatch($mergePatch(<booking>, <dates>), {"bookingStatus": "PENDING"})
    And status code must be 200
    And 'startDate' must be <dates.startDate>
    Examples:
      | dates                                                |
      | {"startDate": "2027-07-01", "endDate": "2027-07-02"} |

  Scenario Outline: Request for extension
    Given 'bookingStatus' is OPEN
    When customer calls 'createExtension' using 'POST' on '/bookings/{id}/extensions' with <extension>
    Then $Extensions must contain $mergePatch(<extension>, {"bookingId": <id>, "extensionStatus": "PENDING"})
    And status code must be 201
    And location must have /bookings/{id}/extensions/<extension._id>
    Examples:
      | id | extension                 |
      | 2L | {"endDate": "2027-08-20"} |

  Scenario Outline: Answer to extension
    Given 'extensionStatus' is PENDING
    When clerk calls <operation> using <verb> on '/bookings/{id}/extensions/{extensionId}/accept'
    Then <booking> should be '#{$Bookings.findOne(id)}'
    And <extension> should be '#{$Extensions.findOne(extensionId)}'
    And $Extensions must contain $mergePatch(<extension>, {"extensionStatus": "<to>"})
    And $Bookings must contain $mergePatch(<booking>, {"endDate": <endDate>})
    And status code must be 200
    And 'extensionStatus' must be <to>
    Examples:
      | operation       | verb   | id | extensionId | to       | endDate             |
      | acceptExtension | POST   | 2L | 1L          | ACCEPTED | <extension.endDate> |
      | rejectExtension | DELETE | 2L | 1L          | REJECTED | <booking.endDate>   |

  Scenario: Backward dates
    When customer calls 'createBooking' using 'POST' on '/bookings' with {"startDate": "2027-06-02", "endDate": "2027-06-01"}
    Then status code must be 400

  Scenario Outline: Withdrawal of extension
    When customer calls 'withdrawExtension' using 'DELETE' on '/bookings/{id}/extensions/{extensionId}'
    Then <extension> should be '#{$Extensions.findOne(extensionId)}'
    And $Extensions must not contain <extension>
    And status code must be 204
    Examples:
      | id | extensionId |
      | 2L | 1L          |

  Scenario Outline: Search
    When clerk calls 'listBookings' using 'GET' on '/bookings?bookingStatus={status}'
    Then status code must be 200
    Examples:
      | status |
      | OPEN   |

  Scenario: Second page
    When clerk calls 'listBookings' using 'GET' on '/bookings?page=1&size=1'
    Then 'totalElements' must be #{$Bookings.count()}
    And 'number' must be 1
    And 'content.0.cost' must be 1900

  Scenario: Accept and close
    When scenario "Creation" with [1]
    And scenario "Change of state" with [1]
    And scenario "Change of state" with [3]

  Scenario: Reject
    When scenario "Creation" with [1]
    And scenario "Change of state" with [2]

  Scenario: Reject, update and accept
    When scenario "Creation" with [1]
    And scenario "Change of state" with [2]
    And scenario "Update" with [1]
    And scenario "Change of state" with [1]

  Scenario: Cancel while waiting
    When scenario "Creation" with [1]
    And scenario "Change of state" with [4]

  Scenario: Cancel when open
    When scenario "Creation" with [1]
    And scenario "Change of state" with [1]
    And scenario "Change of state" with [4]

  Scenario: Close too early
    When scenario "Creation" with [1]
    And scenario "Change of state" with [5]

  Scenario: Extend and close
    When scenario "Creation" with [1]
    And scenario "Change of state" with [1]
    And scenario "Request for extension" with [1]
    And scenario "Answer to extension" with [1]
    And scenario "Change of state" with [3]

  Scenario: Refuse an extension and close
    When scenario "Creation" with [1]
    And scenario "Change of state" with [1]
    And scenario "Request for extension" with [1]
    And scenario "Answer to extension" with [2]
    And scenario "Change of state" with [3]

  Scenario: Withdraw an extension and look
    When scenario "Withdrawal of extension" with [1]
    And scenario "Search" with [1]
