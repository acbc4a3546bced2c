package com.acme.approvals;

/** Someone who asks for purchases and, if on the committee, votes on those of others. */
record Employee(int id, String name, String email, boolean voter) {}
