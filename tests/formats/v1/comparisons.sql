BEGIN TRANSACTION;
CREATE TABLE runs (key TEXT PRIMARY KEY, run TEXT NOT NULL);
INSERT INTO "runs" VALUES('fab088619b5cb3d752abec9c71093b6674d3e4e803ecb8f88f65cfe96d7d11a1','{"objective": 188.25924419599176, "route": [2, 1, 3, 0], "evaluations": 5, "improvements": [[1, 240.19793681567594], [2, 199.81630424234223], [3, 188.25924419599176]], "instance": "synthetic:4_1", "seed": 1536980311, "seconds": 0.00032991799980663927, "greedy": 164.01787850827492, "delta_v_kms": 97.32898572879682, "days": 1363.9538770079241}');
INSERT INTO "runs" VALUES('931841a2c3b66a5bfe117f0f9208335f9f234e45749aa6878ee6e1b94b3feb5a','{"objective": 160.85711208608353, "route": [2, 0, 1, 3], "evaluations": 5, "improvements": [[1, 207.01692261153642], [4, 160.85711208608353]], "instance": "synthetic:4_1", "seed": 357761685, "seconds": 0.00025545800008330843, "greedy": 164.01787850827492, "delta_v_kms": 71.961825904847, "days": 1333.429292718548}');
COMMIT;
PRAGMA user_version = 1;
