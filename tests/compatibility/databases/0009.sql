BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0009');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','691dd311947a421e730cf21fa4b237d1965b4651071f5207b04a69801c23b233','[{"id":"order_18f3f65fe2051ade212146cd17a1","reference":"K-17","version":1,"created_at":"2026-12-23T18:46:07.925266Z","updated_at":"2026-12-23T18:46:07.925266Z","name":"Kitchen","customer":"Mill","due":"2027-03-31","fields":{"site":"north"},"state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak c4fa763c","length":200.125,"width":500,"quantity":1,"extra":0,"value":null,"can_rotate":null,"banding":null,"sizes":"finished","oversize":null,"premill":null,"fields":{"cabinet":"B2"},"material_oversize":0,"material_premill":0,"cut":0,"extra_cut":0,"open":1,"cut_length":200.125,"cut_width":500}],"matches":[]}]','2026-12-23 18:46:07.926494');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f3f6606543414803b93121535f','erp','plan','c06b672ed8cea830be8de0aa028fce850560b5c1b3380b0d826a5dad5bc2a21f','2026-12-23 18:46:10.127201',NULL);
INSERT INTO "api_keys" VALUES('key_18f3f66065b14d85176cf58274bd','reader 1','admin','089bf4f0739142655e2c5c1ddfe19830c98efa4557274840f4b6dcc59d41cc69','2026-12-23 18:46:10.134400','2026-12-23 18:46:10.927989');
CREATE TABLE deliveries (
	id VARCHAR(40) NOT NULL, 
	webhook_id VARCHAR(40) NOT NULL, 
	event JSON NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	log JSON NOT NULL, 
	created_at DATETIME NOT NULL, updated_at DATETIME, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
INSERT INTO "deliveries" VALUES('delivery_18f3f65f92ee3cfa24a56b500517','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:06.597775Z", "data": {"job_id": "job_18f3f65f859cb714499b952c00c1", "plan_id": "plan_18f3f65f92cc6038aa69d8ae402a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:06.678804Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-23 18:46:06.597775','2026-12-23 18:46:06.727504');
INSERT INTO "deliveries" VALUES('delivery_18f3f65f93111b02fd25ade5f1a5','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:06.600503Z", "data": {"job_id": "job_18f3f65f859cb714499b952c00c1", "plan_id": "plan_18f3f65f92cc6038aa69d8ae402a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:06.739701Z", "seconds": 0.011, "status": 204, "error": null}]','2026-12-23 18:46:06.600503','2026-12-23 18:46:06.759112');
INSERT INTO "deliveries" VALUES('delivery_18f3f65f95b4701705374b016cb7','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:06.644550Z", "data": {"job_id": "job_18f3f65f859cb714499b952c00c1", "plan_id": "plan_18f3f65f92cc6038aa69d8ae402a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:06.770852Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 18:46:06.644550','2026-12-23 18:46:06.780285');
INSERT INTO "deliveries" VALUES('delivery_18f3f65f992d6e7650a30c9e22a7','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.completed", "timestamp": "2026-12-23T18:46:06.702920Z", "data": {"job_id": "job_18f3f65f859cb714499b952c00c1", "plan_id": "plan_18f3f65f92cc6038aa69d8ae402a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:06.792274Z", "seconds": 0.015, "status": 204, "error": null}]','2026-12-23 18:46:06.702920','2026-12-23 18:46:06.807205');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fa69294a0387bc7c1d3b5','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:06.927685Z", "data": {"job_id": "job_18f3f65f9b69b61f209960d866a3", "plan_id": "plan_18f3f65fa682e2a9ff164f690691", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.167553Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-23 18:46:06.927685','2026-12-23 18:46:07.177006');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fa6a5189144d4030a87f4','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:06.928950Z", "data": {"job_id": "job_18f3f65f9b69b61f209960d866a3", "plan_id": "plan_18f3f65fa682e2a9ff164f690691", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.184104Z", "seconds": 0.012, "status": 204, "error": null}]','2026-12-23 18:46:06.928950','2026-12-23 18:46:07.207176');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fa8a7ed78c1d5b7ecaa55','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:06.958628Z", "data": {"job_id": "job_18f3f65f9b69b61f209960d866a3", "plan_id": "plan_18f3f65fa682e2a9ff164f690691", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.218824Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-23 18:46:06.958628','2026-12-23 18:46:07.245790');
INSERT INTO "deliveries" VALUES('delivery_18f3f65faa4372437e582f4275f7','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.completed", "timestamp": "2026-12-23T18:46:06.989631Z", "data": {"job_id": "job_18f3f65f9b69b61f209960d866a3", "plan_id": "plan_18f3f65fa682e2a9ff164f690691", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.253647Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 18:46:06.989631','2026-12-23 18:46:07.262134');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fb338d217430193a4b204','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:07.139895Z", "data": {"job_id": "job_18f3f65fabf49e1b2317c7c94e8d", "plan_id": "plan_18f3f65fb32ec9cc36c81c1fbb62", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.294914Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 18:46:07.139895','2026-12-23 18:46:07.303461');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fb34a9fb3ca13155b4ff5','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:07.141119Z", "data": {"job_id": "job_18f3f65fabf49e1b2317c7c94e8d", "plan_id": "plan_18f3f65fb32ec9cc36c81c1fbb62", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.312950Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-23 18:46:07.141119','2026-12-23 18:46:07.331824');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fb69e101b9a8103076dce','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:07.196797Z", "data": {"job_id": "job_18f3f65fabf49e1b2317c7c94e8d", "plan_id": "plan_18f3f65fb32ec9cc36c81c1fbb62", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.342860Z", "seconds": 0.016, "status": 204, "error": null}]','2026-12-23 18:46:07.196797','2026-12-23 18:46:07.359333');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fb89b2afacb7e379fb38a','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.released", "timestamp": "2026-12-23T18:46:07.230289Z", "data": {"job_id": "job_18f3f65fabf49e1b2317c7c94e8d", "plan_id": "plan_18f3f65fb32ec9cc36c81c1fbb62", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.369564Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:07.230289','2026-12-23 18:46:07.375282');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fb89bee58169da2d65fec','webhook_18f3f65f7fe8e758a8d778456f20','{"type": "plan.released", "timestamp": "2026-12-23T18:46:07.230289Z", "data": {"job_id": "job_18f3f65fabf49e1b2317c7c94e8d", "plan_id": "plan_18f3f65fb32ec9cc36c81c1fbb62", "error_code": null, "error_detail": null}}','pending',1,'2026-12-23 18:46:12.544822','[{"at": "2026-12-23T18:46:07.422911Z", "seconds": 0.023, "status": 500, "error": "The endpoint answered 500."}]','2026-12-23 18:46:07.230289','2026-12-23 18:46:07.445936');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fcf9c9697402b1233cd06','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:07.616205Z", "data": {"job_id": "job_18f3f65fbc7d7e711eabd0b073ef", "plan_id": "plan_18f3f65fcf907c5cfb87737494fa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.678867Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:07.616205','2026-12-23 18:46:07.707338');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fcfaf971a1c1004d72293','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:07.617530Z", "data": {"job_id": "job_18f3f65fbc7d7e711eabd0b073ef", "plan_id": "plan_18f3f65fcf907c5cfb87737494fa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.718862Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:07.617530','2026-12-23 18:46:07.723909');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fd19b615d862b06899b52','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:07.649753Z", "data": {"job_id": "job_18f3f65fbc7d7e711eabd0b073ef", "plan_id": "plan_18f3f65fcf907c5cfb87737494fa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.733071Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 18:46:07.649753','2026-12-23 18:46:07.735110');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fe0fcc295c5aad87a81ca','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:07.907711Z", "data": {"job_id": "job_18f3f65fd75d122144deb49c9f56", "plan_id": "plan_18f3f65fe0f0830e9a281e423dde", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.939263Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:07.907711','2026-12-23 18:46:07.944072');
INSERT INTO "deliveries" VALUES('delivery_18f3f65fe10f8f1f0fb88f8d453b','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:07.909035Z", "data": {"job_id": "job_18f3f65fd75d122144deb49c9f56", "plan_id": "plan_18f3f65fe0f0830e9a281e423dde", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:07.951696Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 18:46:07.909035','2026-12-23 18:46:07.953930');
INSERT INTO "deliveries" VALUES('delivery_18f3f65ff828b341d515b54159c7','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:08.296453Z", "data": {"job_id": "job_18f3f65fe5ad3257610fa7433c49", "plan_id": "plan_18f3f65ff81cc137da5f37580085", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.438019Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-23 18:46:08.296453','2026-12-23 18:46:08.447996');
INSERT INTO "deliveries" VALUES('delivery_18f3f65ff83b2f9b250679dd5130','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:08.297759Z", "data": {"job_id": "job_18f3f65fe5ad3257610fa7433c49", "plan_id": "plan_18f3f65ff81cc137da5f37580085", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.452414Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 18:46:08.297759','2026-12-23 18:46:08.456005');
INSERT INTO "deliveries" VALUES('delivery_18f3f65ffa4912a84c092ffa9a5a','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:08.332169Z", "data": {"job_id": "job_18f3f65fe5ad3257610fa7433c49", "plan_id": "plan_18f3f65ff81cc137da5f37580085", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.479397Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-23 18:46:08.332169','2026-12-23 18:46:08.483151');
INSERT INTO "deliveries" VALUES('delivery_18f3f65ffbb1f682ccba876492c2','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.completed", "timestamp": "2026-12-23T18:46:08.355826Z", "data": {"job_id": "job_18f3f65fe5ad3257610fa7433c49", "plan_id": "plan_18f3f65ff81cc137da5f37580085", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.489686Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 18:46:08.355826','2026-12-23 18:46:08.495927');
INSERT INTO "deliveries" VALUES('delivery_18f3f6600f2d0fcd28e4093436c2','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:08.682526Z", "data": {"job_id": "job_18f3f65ffcfbc264098fe740dac1", "plan_id": "plan_18f3f6600f2106df64a825a38a58", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.698813Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-23 18:46:08.682526','2026-12-23 18:46:08.704882');
INSERT INTO "deliveries" VALUES('delivery_18f3f6600f40379b24b1d97042da','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:08.683966Z", "data": {"job_id": "job_18f3f65ffcfbc264098fe740dac1", "plan_id": "plan_18f3f6600f2106df64a825a38a58", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.722896Z", "seconds": 0.017, "status": 204, "error": null}]','2026-12-23 18:46:08.683966','2026-12-23 18:46:08.748973');
INSERT INTO "deliveries" VALUES('delivery_18f3f6601243ead15feca1284998','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.accepted", "timestamp": "2026-12-23T18:46:08.734530Z", "data": {"job_id": "job_18f3f65ffcfbc264098fe740dac1", "plan_id": "plan_18f3f6600f2106df64a825a38a58", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.759408Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:08.734530','2026-12-23 18:46:08.766246');
INSERT INTO "deliveries" VALUES('delivery_18f3f6601b7a2a127e293c75b71f','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:08.888901Z", "data": {"job_id": "job_18f3f660161fdf69c1010a2ee84a", "plan_id": "plan_18f3f6601b6c0dcbad7384109dd4", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.972695Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-23 18:46:08.888901','2026-12-23 18:46:08.987296');
INSERT INTO "deliveries" VALUES('delivery_18f3f6601b97a6d6000555f5f4ff','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:08.890960Z", "data": {"job_id": "job_18f3f660161fdf69c1010a2ee84a", "plan_id": "plan_18f3f6601b6c0dcbad7384109dd4", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:08.999876Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-23 18:46:08.890960','2026-12-23 18:46:09.014053');
INSERT INTO "deliveries" VALUES('delivery_18f3f6601dc49a6b1a425b340439','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:08.927419Z", "data": {"job_id": "job_18f3f6601cdd74ece8c1ac7dce2e", "plan_id": "plan_18f3f6601db7ac3a65a8a1c9c806", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:09.033640Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:08.927419','2026-12-23 18:46:09.038820');
INSERT INTO "deliveries" VALUES('delivery_18f3f6601ddc915ca0bbb6bf01d3','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:08.929051Z", "data": {"job_id": "job_18f3f6601cdd74ece8c1ac7dce2e", "plan_id": "plan_18f3f6601db7ac3a65a8a1c9c806", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:09.054848Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-23 18:46:08.929051','2026-12-23 18:46:09.061899');
INSERT INTO "deliveries" VALUES('delivery_18f3f66022a0173257feb3f9e1ab','webhook_18f3f65f7f80efa798ff57872086','{"type": "plan.proposed", "timestamp": "2026-12-23T18:46:09.008906Z", "data": {"job_id": "job_18f3f6601f794090daee6848bb81", "plan_id": "plan_18f3f660229507b7e00f88b7d350", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:09.074841Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-23 18:46:09.008906','2026-12-23 18:46:09.079845');
INSERT INTO "deliveries" VALUES('delivery_18f3f66022b6f679eba2af8f273b','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.succeeded", "timestamp": "2026-12-23T18:46:09.010529Z", "data": {"job_id": "job_18f3f6601f794090daee6848bb81", "plan_id": "plan_18f3f660229507b7e00f88b7d350", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-23T18:46:09.086816Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-23 18:46:09.010529','2026-12-23 18:46:09.088570');
INSERT INTO "deliveries" VALUES('delivery_18f3f660646594d7ccef4c021192','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.failed", "timestamp": "2026-12-23T18:46:10.111879Z", "data": {"job_id": "job_18f3f660631f3cff8d89dd1272a8", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-23 18:46:10.111879','[]','2026-12-23 18:46:10.111879','2026-12-23 18:46:10.112709');
INSERT INTO "deliveries" VALUES('delivery_18f3f660648c4d5f04edfd28af25','webhook_18f3f65f7f80efa798ff57872086','{"type": "job.cancelled", "timestamp": "2026-12-23T18:46:10.115026Z", "data": {"job_id": "job_18f3f660635f03c83cc257c505e2", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-23 18:46:10.115026','[]','2026-12-23 18:46:10.115026','2026-12-23 18:46:10.115207');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f3f65f859cb714499b952c00c1','order_18f3f65f84f5cbdbc3f90dc8398c');
INSERT INTO "job_orders" VALUES('job_18f3f65f9b69b61f209960d866a3','order_18f3f65f9a35db9b38da00a7303d');
INSERT INTO "job_orders" VALUES('job_18f3f65fabf49e1b2317c7c94e8d','order_18f3f65fab2df1b20c4d84aa63cd');
INSERT INTO "job_orders" VALUES('job_18f3f65fbc7d7e711eabd0b073ef','order_18f3f65fbad6fa41339d8cd967c0');
INSERT INTO "job_orders" VALUES('job_18f3f65fd75d122144deb49c9f56','order_18f3f65fd274b4e7c73f6a278b37');
INSERT INTO "job_orders" VALUES('job_18f3f65fd75d122144deb49c9f56','order_18f3f65fd37f78c91fbedacb993a');
INSERT INTO "job_orders" VALUES('job_18f3f65fe5ad3257610fa7433c49','order_18f3f65fe4ffa3eb65062a1eacb2');
INSERT INTO "job_orders" VALUES('job_18f3f65ffcfbc264098fe740dac1','order_18f3f65fe4ffa3eb65062a1eacb2');
CREATE TABLE jobs (
	id VARCHAR(40) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	attempt INTEGER NOT NULL, 
	lost_attempts INTEGER NOT NULL, 
	lease_until DATETIME, 
	cancel_requested BOOLEAN NOT NULL, 
	objective DOUBLE, 
	bound DOUBLE, 
	error_code VARCHAR(64), 
	error_detail TEXT, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, time_limit DOUBLE, updated_at DATETIME, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f3f65f859cb714499b952c00c1','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-23 18:46:06.374942','2026-12-23 18:46:06.374942','2026-12-23 18:46:06.380486','2026-12-23 18:46:06.599198',0.3,'2026-12-23 18:46:06.599202');
INSERT INTO "jobs" VALUES('job_18f3f65f9b69b61f209960d866a3','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 18:46:06.740716','2026-12-23 18:46:06.740716','2026-12-23 18:46:06.748839','2026-12-23 18:46:06.928206',0.3,'2026-12-23 18:46:06.928209');
INSERT INTO "jobs" VALUES('job_18f3f65fabf49e1b2317c7c94e8d','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-23 18:46:07.018244','2026-12-23 18:46:07.018244','2026-12-23 18:46:07.022005','2026-12-23 18:46:07.140405',0.3,'2026-12-23 18:46:07.140407');
INSERT INTO "jobs" VALUES('job_18f3f65fbc7d7e711eabd0b073ef','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-23 18:46:07.295667','2026-12-23 18:46:07.295667','2026-12-23 18:46:07.318321','2026-12-23 18:46:07.616694',0.3,'2026-12-23 18:46:07.616697');
INSERT INTO "jobs" VALUES('job_18f3f65fd75d122144deb49c9f56','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-23 18:46:07.746510','2026-12-23 18:46:07.746510','2026-12-23 18:46:07.752135','2026-12-23 18:46:07.908253',0.3,'2026-12-23 18:46:07.908255');
INSERT INTO "jobs" VALUES('job_18f3f65fe5ad3257610fa7433c49','succeeded',1,0,NULL,0,22.0,22.0,NULL,NULL,'2026-12-23 18:46:07.986634','2026-12-23 18:46:07.986634','2026-12-23 18:46:08.005752','2026-12-23 18:46:08.297021',0.3,'2026-12-23 18:46:08.297024');
INSERT INTO "jobs" VALUES('job_18f3f65ffcfbc264098fe740dac1','succeeded',1,0,NULL,0,12.0,12.0,NULL,NULL,'2026-12-23 18:46:08.377670','2026-12-23 18:46:08.377670','2026-12-23 18:46:08.384843','2026-12-23 18:46:08.683216',0.3,'2026-12-23 18:46:08.683219');
INSERT INTO "jobs" VALUES('job_18f3f660161fdf69c1010a2ee84a','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-23 18:46:08.799459','2026-12-23 18:46:08.799459','2026-12-23 18:46:08.802837','2026-12-23 18:46:08.889855',1.0,'2026-12-23 18:46:08.889860');
INSERT INTO "jobs" VALUES('job_18f3f6601cdd74ece8c1ac7dce2e','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-23 18:46:08.912554','2026-12-23 18:46:08.912554','2026-12-23 18:46:08.918570','2026-12-23 18:46:08.928076',1.0,'2026-12-23 18:46:08.928081');
INSERT INTO "jobs" VALUES('job_18f3f6601f794090daee6848bb81','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-23 18:46:08.956322','2026-12-23 18:46:08.956322','2026-12-23 18:46:08.975759','2026-12-23 18:46:09.009587',1.0,'2026-12-23 18:46:09.009590');
INSERT INTO "jobs" VALUES('job_18f3f660631f3cff8d89dd1272a8','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-23 18:46:10.091271','2026-12-23 18:46:10.091271','2026-12-23 18:46:10.103658','2026-12-23 18:46:10.105051',NULL,'2026-12-23 18:46:10.105054');
INSERT INTO "jobs" VALUES('job_18f3f660635f03c83cc257c505e2','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-23 18:46:10.095445','2026-12-23 18:46:10.095445',NULL,'2026-12-23 18:46:10.114314',NULL,'2026-12-23 18:46:10.113718');
INSERT INTO "jobs" VALUES('job_18f3f66063897c654d8690028d43','running',1,0,'2026-12-23 18:46:25.115507',0,30.0,20.0,NULL,NULL,'2026-12-23 18:46:10.098225','2026-12-23 18:46:10.098225','2026-12-23 18:46:10.115504',NULL,NULL,'2026-12-23 18:46:10.115506');
INSERT INTO "jobs" VALUES('job_18f3f660639085a01843b11f1a4c','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-23 18:46:10.098680','2026-12-23 18:46:10.098680',NULL,NULL,NULL,'2026-12-23 18:46:10.098680');
CREATE TABLE leftovers (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	serial BIGINT NOT NULL, 
	code VARCHAR(16) NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	grain VARCHAR(16) NOT NULL, 
	location TEXT, 
	state VARCHAR(16) NOT NULL, 
	on_rack BOOLEAN NOT NULL, 
	taken_by VARCHAR(40), 
	plan_id VARCHAR(40), 
	sheet BIGINT, 
	position INTEGER, 
	racked_at DATETIME, 
	CONSTRAINT pk_leftovers PRIMARY KEY (id), 
	CONSTRAINT fk_leftovers_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT uq_leftovers_serial UNIQUE (serial), 
	CONSTRAINT uq_leftovers_code UNIQUE (code), 
	CONSTRAINT fk_leftovers_taken_by FOREIGN KEY(taken_by) REFERENCES plans (id), 
	CONSTRAINT fk_leftovers_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "leftovers" VALUES('leftover_18f3f65f82f2a565db2362d8e216',NULL,2,'2026-12-23 18:46:06.330223','2026-12-23 18:46:06.337286','3/4 oak c4fa763c',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-23 18:46:06.330209');
INSERT INTO "leftovers" VALUES('leftover_18f3f65f84a7ef53b5ea5a4073ba','R-1',3,'2026-12-23 18:46:06.358881','2026-12-23 18:46:06.685771','3/4 oak c4fa763c',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f3f65f92cc6038aa69d8ae402a',NULL,NULL,NULL,'2026-12-23 18:46:06.358868');
INSERT INTO "leftovers" VALUES('leftover_18f3f65f94fc52dd7fdb550f5df5',NULL,3,'2026-12-23 18:46:06.632844','2026-12-23 18:46:06.692099','3/4 oak c4fa763c',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',1,0,'2026-12-23 18:46:06.686501');
INSERT INTO "leftovers" VALUES('leftover_18f3f65f94fc8f5e0ca8b416e258',NULL,3,'2026-12-23 18:46:06.632844','2026-12-23 18:46:06.692099','3/4 oak c4fa763c',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',2,0,'2026-12-23 18:46:06.686501');
INSERT INTO "leftovers" VALUES('leftover_18f3f65fa84d1d62eebb1417ef3c',NULL,2,'2026-12-23 18:46:06.956906','2026-12-23 18:46:06.980828','3/4 oak c4fa763c',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f65fa682e2a9ff164f690691',1,0,'2026-12-23 18:46:06.980747');
INSERT INTO "leftovers" VALUES('leftover_18f3f65fa84d565325ccea92f905',NULL,2,'2026-12-23 18:46:06.956906','2026-12-23 18:46:06.980157','3/4 oak c4fa763c',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f65fa682e2a9ff164f690691',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f65fb629819d6e90413d4dab',NULL,2,'2026-12-23 18:46:07.189451','2026-12-23 18:46:07.222266','3/4 oak c4fa763c',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3f65fb32ec9cc36c81c1fbb62',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f65fba2535037c4424cbfdb3',NULL,2,'2026-12-23 18:46:07.256282','2026-12-23 18:46:07.648557','3/4 oak c4fa763c',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f3f65fcf907c5cfb87737494fa',NULL,NULL,NULL,'2026-12-23 18:46:07.256264');
INSERT INTO "leftovers" VALUES('leftover_18f3f65fd17bc0951ee9187e1f7f',NULL,1,'2026-12-23 18:46:07.647828','2026-12-23 18:46:07.647828','3/4 oak c4fa763c',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f65fcf907c5cfb87737494fa',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3f65ff9e34b65f17626705bd4',NULL,2,'2026-12-23 18:46:08.325703','2026-12-23 18:46:08.351789','3/4 oak 5669f0ac',10,'L00010',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f65ff81cc137da5f37580085',1,0,'2026-12-23 18:46:08.351688');
INSERT INTO "leftovers" VALUES('leftover_18f3f65ff9e386ce7466604be063',NULL,2,'2026-12-23 18:46:08.325703','2026-12-23 18:46:08.351789','3/4 oak 5669f0ac',11,'L00011',294.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3f65ff81cc137da5f37580085',2,0,'2026-12-23 18:46:08.351688');
INSERT INTO "leftovers" VALUES('leftover_18f3f66011f2daa9ae0f27f3cd32',NULL,1,'2026-12-23 18:46:08.729375','2026-12-23 18:46:08.729375','3/4 oak 5669f0ac',12,'L00012',294.0,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3f6600f2106df64a825a38a58',1,0,NULL);
CREATE TABLE materials (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT, 
	unit VARCHAR(8) NOT NULL, 
	thickness DOUBLE, 
	has_grain BOOLEAN NOT NULL, 
	saw JSON NOT NULL, 
	leftovers JSON, 
	charge_share DOUBLE NOT NULL, 
	retired BOOLEAN NOT NULL, stack_height DOUBLE, cut_cost_area DOUBLE DEFAULT '0' NOT NULL, oversize DOUBLE DEFAULT '0' NOT NULL, premill DOUBLE DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_materials PRIMARY KEY (id), 
	CONSTRAINT uq_materials_code UNIQUE (code)
);
INSERT INTO "materials" VALUES('material_18f3f65f7e363d6ad67e225f766e',NULL,1,'2026-12-23 18:46:06.250758','2026-12-23 18:46:06.250758','3/4 oak c2dfda65',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f65f8046421aca98b84e6eaa','M-1',1,'2026-12-23 18:46:06.285366','2026-12-23 18:46:06.285366','3/4 oak c4fa763c','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f3f65fe417f90b4768bd0dcd5d',NULL,1,'2026-12-23 18:46:07.960056','2026-12-23 18:46:07.960056','3/4 oak 5669f0ac',NULL,'mm',18.0,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 2, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,80.0,20000.0,0.0,1.0);
INSERT INTO "materials" VALUES('material_18f3f6601529c5f5969c06a8697a',NULL,2,'2026-12-23 18:46:08.783305','2026-12-23 18:46:08.790853','3/4 oak 1ee9b879',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','null',0.5,1,NULL,31.000062,0.0,0.0);
CREATE TABLE movements (
	id VARCHAR(40) NOT NULL, 
	created_at DATETIME NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	material TEXT NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	stock_id VARCHAR(40) NOT NULL, 
	quantity BIGINT NOT NULL, 
	reserved BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE, 
	plan_id VARCHAR(40), 
	note TEXT, 
	CONSTRAINT pk_movements PRIMARY KEY (id), 
	CONSTRAINT fk_movements_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT fk_movements_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "movements" VALUES('move_18f3f65f80c5f10071f8a00539d4','2026-12-23 18:46:06.293742','receipt','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f65f817be000c4ee37a6a59e','2026-12-23 18:46:06.305665','receipt','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f3f65f81f7490060d409b9c1f3','2026-12-23 18:46:06.313753','correction','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f3f65f8305f600050084d5b6da','2026-12-23 18:46:06.331492','receipt','3/4 oak c4fa763c','leftover','leftover_18f3f65f82f2a565db2362d8e216',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f65f8369e900f04f14fc8938','2026-12-23 18:46:06.338042','scrapping','3/4 oak c4fa763c','leftover','leftover_18f3f65f82f2a565db2362d8e216',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f65f84ac6f000d9573a9d78f','2026-12-23 18:46:06.359179','receipt','3/4 oak c4fa763c','leftover','leftover_18f3f65f84a7ef53b5ea5a4073ba',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f65f959547008475b27dcf35','2026-12-23 18:46:06.642874','reservation','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,2,0.0,0.0,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65f95954701469353e62977','2026-12-23 18:46:06.642874','reservation','3/4 oak c4fa763c','leftover','leftover_18f3f65f84a7ef53b5ea5a4073ba',0,1,0.0,0.0,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65f98ae5a004143e3b2ed2a','2026-12-23 18:46:06.694849','consumption','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',-2,-2,-1000000.0,597600.0,20.0,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65f98ae5a01a2c770d86300','2026-12-23 18:46:06.694849','consumption','3/4 oak c4fa763c','leftover','leftover_18f3f65f84a7ef53b5ea5a4073ba',-1,-1,-300000.0,298800.0,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65f98ae5a02b0304dfdc760','2026-12-23 18:46:06.694849','new_leftover','3/4 oak c4fa763c','leftover','leftover_18f3f65f94fc52dd7fdb550f5df5',1,0,198400.0,0.0,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65f98ae5a036a22a4585145','2026-12-23 18:46:06.694849','new_leftover','3/4 oak c4fa763c','leftover','leftover_18f3f65f94fc8f5e0ca8b416e258',1,0,198400.0,0.0,NULL,'plan_18f3f65f92cc6038aa69d8ae402a',NULL);
INSERT INTO "movements" VALUES('move_18f3f65fa85e2d003158da2e728a','2026-12-23 18:46:06.958030','reservation','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,2,0.0,0.0,NULL,'plan_18f3f65fa682e2a9ff164f690691',NULL);
INSERT INTO "movements" VALUES('move_18f3f65faa1474008c6d0880cb3e','2026-12-23 18:46:06.986753','consumption','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',-1,-1,-500000.0,300000.0,10.0,'plan_18f3f65fa682e2a9ff164f690691',NULL);
INSERT INTO "movements" VALUES('move_18f3f65faa14740163541521f159','2026-12-23 18:46:06.986753','release','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,-1,0.0,0.0,NULL,'plan_18f3f65fa682e2a9ff164f690691',NULL);
INSERT INTO "movements" VALUES('move_18f3f65faa14740252162ad8ed41','2026-12-23 18:46:06.986753','new_leftover','3/4 oak c4fa763c','leftover','leftover_18f3f65fa84d1d62eebb1417ef3c',1,0,198400.0,0.0,NULL,'plan_18f3f65fa682e2a9ff164f690691',NULL);
INSERT INTO "movements" VALUES('move_18f3f65fb68cce00a6b098566483','2026-12-23 18:46:07.195967','reservation','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,1,0.0,0.0,NULL,'plan_18f3f65fb32ec9cc36c81c1fbb62',NULL);
INSERT INTO "movements" VALUES('move_18f3f65fb8235100aaeff4883506','2026-12-23 18:46:07.222608','release','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,-1,0.0,0.0,NULL,'plan_18f3f65fb32ec9cc36c81c1fbb62',NULL);
INSERT INTO "movements" VALUES('move_18f3f65fba291b005997200a3dcc','2026-12-23 18:46:07.256542','receipt','3/4 oak c4fa763c','leftover','leftover_18f3f65fba2535037c4424cbfdb3',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3f65fd190d9002a742f8ca2e7','2026-12-23 18:46:07.649217','reservation','3/4 oak c4fa763c','plate','plate_18f3f65f80ae3d280eabee7e9147',0,1,0.0,0.0,NULL,'plan_18f3f65fcf907c5cfb87737494fa',NULL);
INSERT INTO "movements" VALUES('move_18f3f65fd190d901b1d2aa3428b8','2026-12-23 18:46:07.649217','reservation','3/4 oak c4fa763c','leftover','leftover_18f3f65fba2535037c4424cbfdb3',0,1,0.0,0.0,NULL,'plan_18f3f65fcf907c5cfb87737494fa',NULL);
INSERT INTO "movements" VALUES('move_18f3f65ffa38d400c6a9a457a850','2026-12-23 18:46:08.331314','reservation','3/4 oak 5669f0ac','plate','plate_18f3f65fe4644b6771c1cdef61f6',0,2,0.0,0.0,NULL,'plan_18f3f65ff81cc137da5f37580085',NULL);
INSERT INTO "movements" VALUES('move_18f3f65ffb7b1700dc9a71b40495','2026-12-23 18:46:08.352434','receipt','3/4 oak 5669f0ac','plate','plate_18f3f65fe4644b6771c1cdef61f6',2,0,1000000.0,0.0,NULL,'plan_18f3f65ff81cc137da5f37580085','bought on demand');
INSERT INTO "movements" VALUES('move_18f3f65ffb7b1701a1b7e57a1d0d','2026-12-23 18:46:08.352434','consumption','3/4 oak 5669f0ac','plate','plate_18f3f65fe4644b6771c1cdef61f6',-2,-2,-1000000.0,344824.0,20.0,'plan_18f3f65ff81cc137da5f37580085',NULL);
INSERT INTO "movements" VALUES('move_18f3f65ffb7b1702312f7a330da4','2026-12-23 18:46:08.352434','new_leftover','3/4 oak 5669f0ac','leftover','leftover_18f3f65ff9e34b65f17626705bd4',1,0,147000.0,0.0,NULL,'plan_18f3f65ff81cc137da5f37580085',NULL);
INSERT INTO "movements" VALUES('move_18f3f65ffb7b17038a17579c5f96','2026-12-23 18:46:08.352434','new_leftover','3/4 oak 5669f0ac','leftover','leftover_18f3f65ff9e386ce7466604be063',1,0,147000.0,0.0,NULL,'plan_18f3f65ff81cc137da5f37580085',NULL);
INSERT INTO "movements" VALUES('move_18f3f6601238d700b1b5db028c7a','2026-12-23 18:46:08.733968','reservation','3/4 oak 5669f0ac','plate','plate_18f3f65fe4644b6771c1cdef61f6',0,1,0.0,0.0,NULL,'plan_18f3f6600f2106df64a825a38a58',NULL);
CREATE TABLE order_lines (
	order_id VARCHAR(40) NOT NULL, 
	line INTEGER NOT NULL, 
	id TEXT, 
	name TEXT, 
	material TEXT NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT NOT NULL, 
	can_rotate BOOLEAN, 
	cut BIGINT NOT NULL, banding JSON, sizes VARCHAR(16) DEFAULT 'finished' NOT NULL, extra BIGINT DEFAULT '0' NOT NULL, extra_cut BIGINT DEFAULT '0' NOT NULL, value DOUBLE, oversize DOUBLE, premill DOUBLE, fields JSON DEFAULT '{}' NOT NULL, 
	CONSTRAINT pk_order_lines PRIMARY KEY (order_id, line), 
	CONSTRAINT ck_order_lines_cut CHECK (cut >= 0 AND cut <= quantity), 
	CONSTRAINT fk_order_lines_order_id FOREIGN KEY(order_id) REFERENCES orders (id), 
	CONSTRAINT fk_order_lines_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "order_lines" VALUES('order_18f3f65f83baa3465a81b12789bd',1,NULL,NULL,'3/4 oak c4fa763c',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65f84f5cbdbc3f90dc8398c',1,'side','Side','3/4 oak c4fa763c',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2, "overlength": 0}, "length_2": null, "width_1": null, "width_2": null}','finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65f9a35db9b38da00a7303d',1,NULL,NULL,'3/4 oak c4fa763c',600.0,500.0,2,0,1,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fab2df1b20c4d84aa63cd',1,NULL,NULL,'3/4 oak c4fa763c',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fbad6fa41339d8cd967c0',1,NULL,NULL,'3/4 oak c4fa763c',600.0,500.0,2,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fd274b4e7c73f6a278b37',1,NULL,NULL,'3/4 oak c4fa763c',5000.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fd37f78c91fbedacb993a',1,NULL,NULL,'3/4 oak c4fa763c',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fe2051ade212146cd17a1',1,NULL,NULL,'3/4 oak c4fa763c',200.125,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL,'{"cabinet": "B2"}');
INSERT INTO "order_lines" VALUES('order_18f3f65fe4ffa3eb65062a1eacb2',1,'door',NULL,'3/4 oak 5669f0ac',300.0,400.0,4,NULL,2,'{"length_1": null, "length_2": null, "width_1": {"name": "ABS", "thickness": 2, "overlength": 30}, "width_2": null}','finished',0,0,NULL,2.0,NULL,'{}');
INSERT INTO "order_lines" VALUES('order_18f3f65fe4ffa3eb65062a1eacb2',2,NULL,NULL,'3/4 oak 5669f0ac',100.0,500.0,0,NULL,0,NULL,'finished',3,2,1.5,NULL,NULL,'{}');
CREATE TABLE orders (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	name TEXT, 
	state VARCHAR(16) NOT NULL, 
	plan_id VARCHAR(40), 
	revision INTEGER NOT NULL, matches JSON DEFAULT '[]' NOT NULL, customer TEXT, due DATE, fields JSON DEFAULT '{}' NOT NULL, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "orders" VALUES('order_18f3f65f83baa3465a81b12789bd',NULL,2,'2026-12-23 18:46:06.343329','2026-12-23 18:46:06.352887',NULL,'cancelled',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65f84f5cbdbc3f90dc8398c',NULL,3,'2026-12-23 18:46:06.363982','2026-12-23 18:46:06.697162',NULL,'completed',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65f9a35db9b38da00a7303d',NULL,3,'2026-12-23 18:46:06.720502','2026-12-23 18:46:06.988658',NULL,'open',NULL,2,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65fab2df1b20c4d84aa63cd',NULL,3,'2026-12-23 18:46:07.005194','2026-12-23 18:46:07.229416',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65fbad6fa41339d8cd967c0',NULL,2,'2026-12-23 18:46:07.267931','2026-12-23 18:46:07.648925',NULL,'planned','plan_18f3f65fcf907c5cfb87737494fa',1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65fd274b4e7c73f6a278b37',NULL,1,'2026-12-23 18:46:07.664144','2026-12-23 18:46:07.664144',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65fd37f78c91fbedacb993a',NULL,1,'2026-12-23 18:46:07.681627','2026-12-23 18:46:07.681627',NULL,'open',NULL,1,'[]',NULL,NULL,'{}');
INSERT INTO "orders" VALUES('order_18f3f65fe2051ade212146cd17a1','K-17',1,'2026-12-23 18:46:07.925266','2026-12-23 18:46:07.925266','Kitchen','open',NULL,1,'[]','Mill','2027-03-31','{"site": "north"}');
INSERT INTO "orders" VALUES('order_18f3f65fe4ffa3eb65062a1eacb2',NULL,4,'2026-12-23 18:46:07.975238','2026-12-23 18:46:08.733574',NULL,'planned','plan_18f3f6600f2106df64a825a38a58',2,'[{"id": "pair", "layout": ["door", "door"], "quantity": 2, "cut": 1}]',NULL,NULL,'{}');
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f3f65f92cc6038aa69d8ae402a',0,'plate_18f3f65f80ae3d280eabee7e9147',2,'{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f65f84f5cbdbc3f90dc8398c:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65f92cc6038aa69d8ae402a',1,'leftover_18f3f65f84a7ef53b5ea5a4073ba',1,'{"stock_id":"leftover_18f3f65f84a7ef53b5ea5a4073ba","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3f65f84f5cbdbc3f90dc8398c:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65fa682e2a9ff164f690691',0,'plate_18f3f65f80ae3d280eabee7e9147',2,'{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f65f9a35db9b38da00a7303d:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65fb32ec9cc36c81c1fbb62',0,'plate_18f3f65f80ae3d280eabee7e9147',1,'{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f65fab2df1b20c4d84aa63cd:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65fcf907c5cfb87737494fa',0,'plate_18f3f65f80ae3d280eabee7e9147',1,'{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f65fbad6fa41339d8cd967c0:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65fcf907c5cfb87737494fa',1,'leftover_18f3f65fba2535037c4424cbfdb3',1,'{"stock_id":"leftover_18f3f65fba2535037c4424cbfdb3","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f65fbad6fa41339d8cd967c0:1","rotated":false}],"cuts":[],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65fe0f0830e9a281e423dde',0,'plate_18f3f65f80ae3d280eabee7e9147',1,'{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3f65fd37f78c91fbedacb993a:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f65ff81cc137da5f37580085',0,'plate_18f3f65fe4644b6771c1cdef61f6',2,'{"stock_id":"plate_18f3f65fe4644b6771c1cdef61f6","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f6600f2106df64a825a38a58',0,'plate_18f3f65fe4644b6771c1cdef61f6',1,'{"stock_id":"plate_18f3f65fe4644b6771c1cdef61f6","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":100,"width":500,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","rotated":false},{"x":100,"y":0,"length":303,"width":404,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","rotated":false},{"x":403,"y":0,"length":303,"width":404,"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","rotated":false}],"cuts":[{"stage":1,"x1":100,"y1":0,"x2":100,"y2":500},{"stage":1,"x1":706,"y1":0,"x2":706,"y2":500},{"stage":2,"x1":100,"y1":404,"x2":706,"y2":404},{"stage":3,"x1":403,"y1":0,"x2":403,"y2":404}],"leftovers":[{"x":706,"y":0,"length":294,"width":500}],"matches":[{"match_id":"pair","x":100,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f3f6601b6c0dcbad7384109dd4',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f6601b6c0dcbad7384109dd4',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f6601db7ac3a65a8a1c9c806',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f660229507b7e00f88b7d350',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f3f660229507b7e00f88b7d350',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, updated_at DATETIME, 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f3f65f92cc6038aa69d8ae402a','job_18f3f65f859cb714499b952c00c1','completed','2026-12-23 18:46:06.596181','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","sheets":2,"cost":20},{"stock_id":"leftover_18f3f65f84a7ef53b5ea5a4073ba","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"cycles":3,"fence_settings":5,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.208}}','2026-12-23 18:46:06.643585','2026-12-23 18:46:06.698121','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}','2026-12-23 18:46:06.698121');
INSERT INTO "plans" VALUES('plan_18f3f65fa682e2a9ff164f690691','job_18f3f65f9b69b61f209960d866a3','completed','2026-12-23 18:46:06.926909','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"cycles":2,"fence_settings":2,"banding":[],"seconds":0.161}}','2026-12-23 18:46:06.958226','2026-12-23 18:46:06.989159','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}','2026-12-23 18:46:06.989159');
INSERT INTO "plans" VALUES('plan_18f3f65fb32ec9cc36c81c1fbb62','job_18f3f65fabf49e1b2317c7c94e8d','released','2026-12-23 18:46:07.139500','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.1}}','2026-12-23 18:46:07.196269','2026-12-23 18:46:07.229881',NULL,'2026-12-23 18:46:07.229881');
INSERT INTO "plans" VALUES('plan_18f3f65fcf907c5cfb87737494fa','job_18f3f65fbc7d7e711eabd0b073ef','accepted','2026-12-23 18:46:07.615664','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","sheets":1,"cost":10},{"stock_id":"leftover_18f3f65fba2535037c4424cbfdb3","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"cycles":2,"fence_settings":1,"banding":[],"seconds":0.283}}','2026-12-23 18:46:07.649431',NULL,NULL,'2026-12-23 18:46:07.649431');
INSERT INTO "plans" VALUES('plan_18f3f65fe0f0830e9a281e423dde','job_18f3f65fd75d122144deb49c9f56','proposed','2026-12-23 18:46:07.907169','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[{"part_id":"order_18f3f65fd274b4e7c73f6a278b37:1","quantity":1,"reason":"Part \"line 1\" (5000 × 500) fits no sheet of \"3/4 oak c4fa763c\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f65f80ae3d280eabee7e9147","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.146}}',NULL,NULL,NULL,'2026-12-23 18:46:07.907169');
INSERT INTO "plans" VALUES('plan_18f3f65ff81cc137da5f37580085','job_18f3f65fe5ad3257610fa7433c49','completed','2026-12-23 18:46:08.295976','{"status":"optimal","objective":22,"bound":22,"gap":0,"leftover_value":5.21333333332,"leftover_bound":9.87370666666,"extra_value":3,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","quantity":2}],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3f65fe4644b6771c1cdef61f6","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":589648,"leftover_area":294000,"waste_area":116352,"yield_percent":58.96,"cuts":8,"cut_length":4020,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":4,"metres":1.72}],"seconds":0.282}}','2026-12-23 18:46:08.331567','2026-12-23 18:46:08.355318','{"discarded_leftovers":[],"spoiled_parts":[{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","quantity":1,"match_id":"pair"}],"uncut_sheets":[],"location":null}','2026-12-23 18:46:08.355318');
INSERT INTO "plans" VALUES('plan_18f3f6600f2106df64a825a38a58','job_18f3f65ffcfbc264098fe740dac1','accepted','2026-12-23 18:46:08.682103','{"status":"optimal","objective":12,"bound":12,"gap":0,"leftover_value":2.60666666666,"leftover_bound":7.71018666666,"extra_value":1.5,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","quantity":1}],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3f65fe4644b6771c1cdef61f6","sheets":1,"cost":10}],"parts":3,"sheet_area":500000,"part_area":294824,"leftover_area":147000,"waste_area":58176,"yield_percent":58.96,"cuts":4,"cut_length":2010,"cycles":1,"fence_settings":4,"banding":[{"name":"ABS","thickness":2,"edges":2,"metres":0.86}],"seconds":0.284}}','2026-12-23 18:46:08.734172',NULL,NULL,'2026-12-23 18:46:08.734172');
INSERT INTO "plans" VALUES('plan_18f3f6601b6c0dcbad7384109dd4','job_18f3f660161fdf69c1010a2ee84a','proposed','2026-12-23 18:46:08.888348','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"cycles":2,"fence_settings":4,"banding":[],"seconds":0.078}}',NULL,NULL,NULL,'2026-12-23 18:46:08.888348');
INSERT INTO "plans" VALUES('plan_18f3f6601db7ac3a65a8a1c9c806','job_18f3f6601cdd74ece8c1ac7dce2e','proposed','2026-12-23 18:46:08.926858','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"cycles":1,"fence_settings":2,"banding":[],"seconds":0.003}}',NULL,NULL,NULL,'2026-12-23 18:46:08.926858');
INSERT INTO "plans" VALUES('plan_18f3f660229507b7e00f88b7d350','job_18f3f6601f794090daee6848bb81','proposed','2026-12-23 18:46:09.008471','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"kept_patterns":[],"unplaced":[],"shopping_list":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"cycles":2,"fence_settings":3,"banding":[],"seconds":0.019}}',NULL,NULL,NULL,'2026-12-23 18:46:09.008471');
CREATE TABLE plates (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	name TEXT, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT, 
	reserved BIGINT NOT NULL, 
	cost DOUBLE, 
	location TEXT, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_plates PRIMARY KEY (id), 
	CONSTRAINT ck_plates_reserved CHECK (reserved >= 0 AND reserved <= quantity), 
	CONSTRAINT fk_plates_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "plates" VALUES('plate_18f3f65f80ae3d280eabee7e9147','P-1',10,'2026-12-23 18:46:06.292181','2026-12-23 18:46:07.648176','3/4 oak c4fa763c','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f3f65f8258a3bf4fe3b68510a1',NULL,2,'2026-12-23 18:46:06.320128','2026-12-23 18:46:06.324349','3/4 oak c4fa763c',NULL,900.0,500.0,0,0,NULL,NULL,1);
INSERT INTO "plates" VALUES('plate_18f3f65fe4644b6771c1cdef61f6',NULL,4,'2026-12-23 18:46:07.965059','2026-12-23 18:46:08.729692','3/4 oak 5669f0ac',NULL,1000.0,500.0,NULL,1,10.0,NULL,0);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, brief TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f3f65f859cb714499b952c00c1','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65f84f5cbdbc3f90dc8398c:1","name":"Side","length":600,"width":498,"quantity":3,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":{"length_1":{"name":"ABS","thickness":2,"overlength":0},"length_2":null,"width_1":null,"width_2":null},"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f65f80ae3d280eabee7e9147","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak c4fa763c","can_buy":true},{"id":"leftover_18f3f65f84a7ef53b5ea5a4073ba","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak c4fa763c":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65f84f5cbdbc3f90dc8398c":1},"materials":{"3/4 oak c4fa763c":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f65f84f5cbdbc3f90dc8398c:1","order_id":"order_18f3f65f84f5cbdbc3f90dc8398c","order_reference":null,"line":1,"line_id":"side"}],"matches":[],"rates":{"3/4 oak c4fa763c":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65f9b69b61f209960d866a3','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65f9a35db9b38da00a7303d:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f65f80ae3d280eabee7e9147","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak c4fa763c","can_buy":true},{"id":"leftover_18f3f65f94fc52dd7fdb550f5df5","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65f94fc8f5e0ca8b416e258","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak c4fa763c":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65f9a35db9b38da00a7303d":1},"materials":{"3/4 oak c4fa763c":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f65f9a35db9b38da00a7303d:1","order_id":"order_18f3f65f9a35db9b38da00a7303d","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak c4fa763c":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65fabf49e1b2317c7c94e8d','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65fab2df1b20c4d84aa63cd:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f65f80ae3d280eabee7e9147","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak c4fa763c","can_buy":true},{"id":"leftover_18f3f65f94fc52dd7fdb550f5df5","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65f94fc8f5e0ca8b416e258","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65fa84d1d62eebb1417ef3c","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak c4fa763c":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65fab2df1b20c4d84aa63cd":1},"materials":{"3/4 oak c4fa763c":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f65fab2df1b20c4d84aa63cd:1","order_id":"order_18f3f65fab2df1b20c4d84aa63cd","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak c4fa763c":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65fbc7d7e711eabd0b073ef','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65fbad6fa41339d8cd967c0:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f65f80ae3d280eabee7e9147","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak c4fa763c","can_buy":true},{"id":"leftover_18f3f65f94fc52dd7fdb550f5df5","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65f94fc8f5e0ca8b416e258","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65fa84d1d62eebb1417ef3c","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65fba2535037c4424cbfdb3","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak c4fa763c":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65fbad6fa41339d8cd967c0":1},"materials":{"3/4 oak c4fa763c":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f65fbad6fa41339d8cd967c0:1","order_id":"order_18f3f65fbad6fa41339d8cd967c0","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak c4fa763c":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65fd75d122144deb49c9f56','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65fd274b4e7c73f6a278b37:1","name":"line 1","length":5000,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":null,"oversize":0,"premill":0},{"id":"order_18f3f65fd37f78c91fbedacb993a:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak c4fa763c","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f3f65f80ae3d280eabee7e9147","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak c4fa763c","can_buy":true},{"id":"leftover_18f3f65f94fc52dd7fdb550f5df5","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65f94fc8f5e0ca8b416e258","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false},{"id":"leftover_18f3f65fa84d1d62eebb1417ef3c","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak c4fa763c","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak c4fa763c":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65fd274b4e7c73f6a278b37":1,"order_18f3f65fd37f78c91fbedacb993a":1},"materials":{"3/4 oak c4fa763c":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f3f65fd274b4e7c73f6a278b37:1","order_id":"order_18f3f65fd274b4e7c73f6a278b37","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f3f65fd37f78c91fbedacb993a:1","order_id":"order_18f3f65fd37f78c91fbedacb993a","order_reference":null,"line":1,"line_id":null}],"matches":[],"rates":{"3/4 oak c4fa763c":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65fe5ad3257610fa7433c49','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","name":"door","length":303,"width":404,"quantity":4,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 5669f0ac","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":3,"can_rotate":false,"value":1.5,"material":"3/4 oak 5669f0ac","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f65fe4644b6771c1cdef61f6","name":"3/4 oak 5669f0ac","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 5669f0ac","can_buy":true}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 5669f0ac":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f65fe4ffa3eb65062a1eacb2:1","order_18f3f65fe4ffa3eb65062a1eacb2:1"],"quantity":2}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65fe4ffa3eb65062a1eacb2":1},"materials":{"3/4 oak 5669f0ac":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","id":"pair","part_ids":["order_18f3f65fe4ffa3eb65062a1eacb2:1","order_18f3f65fe4ffa3eb65062a1eacb2:1"]}],"rates":{"3/4 oak 5669f0ac":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f65ffcfbc264098fe740dac1','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","name":"door","length":303,"width":404,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 5669f0ac","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":1,"can_rotate":false,"value":1.5,"material":"3/4 oak 5669f0ac","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f3f65fe4644b6771c1cdef61f6","name":"3/4 oak 5669f0ac","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 5669f0ac","can_buy":true},{"id":"leftover_18f3f65ff9e34b65f17626705bd4","name":"L00010","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 5669f0ac","can_buy":false},{"id":"leftover_18f3f65ff9e386ce7466604be063","name":"L00011","length":294,"width":500,"quantity":1,"cost":1.47,"value":1.47,"trim":0,"material":"3/4 oak 5669f0ac","can_buy":false}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 5669f0ac":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f3f65fe4ffa3eb65062a1eacb2:1","order_18f3f65fe4ffa3eb65062a1eacb2:1"],"quantity":1}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3f65fe4ffa3eb65062a1eacb2":2},"materials":{"3/4 oak 5669f0ac":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:1","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f3f65fe4ffa3eb65062a1eacb2:2","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f3f65fe4ffa3eb65062a1eacb2","id":"pair","part_ids":["order_18f3f65fe4ffa3eb65062a1eacb2:1","order_18f3f65fe4ffa3eb65062a1eacb2:1"]}],"rates":{"3/4 oak 5669f0ac":0.00002}}','{"options":{"time_limit":0.3},"accept":false}');
INSERT INTO "problems" VALUES('job_18f3f660161fdf69c1010a2ee84a','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f6601cdd74ece8c1ac7dce2e','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f6601f794090daee6848bb81','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null,"can_buy":true}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL,'{}');
INSERT INTO "problems" VALUES('job_18f3f660631f3cff8d89dd1272a8','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f660635f03c83cc257c505e2','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f66063897c654d8690028d43','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
INSERT INTO "problems" VALUES('job_18f3f660639085a01843b11f1a4c','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL,NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f3f65f7f80efa798ff57872086','http://127.0.0.1:35997/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_B/SNTN0/pCzeLY21uO0fRcXPQPmceTXkAl+xLpGCYtE=','2026-12-23 18:46:06.272433');
INSERT INTO "webhooks" VALUES('webhook_18f3f65f7fe8e758a8d778456f20','http://127.0.0.1:35997/broken','["plan.released"]','broken','whsec_znCrkRAZ8LMf6upkxsOhsiK0aqKx9Qy83Y2pyB/M8QU=','2026-12-23 18:46:06.279249');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-23 18:46:25.116749');
CREATE INDEX ix_jobs_status_id ON jobs (status, id);
CREATE INDEX ix_plans_state_id ON plans (state, id);
CREATE INDEX ix_plates_material_id ON plates (material, id);
CREATE INDEX ix_plates_reference_id ON plates (reference, id);
CREATE INDEX ix_leftovers_on_rack_id ON leftovers (on_rack, id);
CREATE INDEX ix_leftovers_material_on_rack_id ON leftovers (material, on_rack, id);
CREATE INDEX ix_leftovers_state_id ON leftovers (state, id);
CREATE INDEX ix_leftovers_reference_id ON leftovers (reference, id);
CREATE INDEX ix_leftovers_location_id ON leftovers (location, id);
CREATE INDEX ix_leftovers_plan_id_id ON leftovers (plan_id, id);
CREATE INDEX ix_orders_state_id ON orders (state, id);
CREATE INDEX ix_orders_reference_id ON orders (reference, id);
CREATE INDEX ix_order_lines_material_order_id ON order_lines (material, order_id);
CREATE INDEX ix_job_orders_order_id ON job_orders (order_id);
CREATE INDEX ix_movements_material_id ON movements (material, id);
CREATE INDEX ix_movements_stock_id_id ON movements (stock_id, id);
CREATE INDEX ix_movements_plan_id_id ON movements (plan_id, id);
CREATE INDEX ix_movements_kind_id ON movements (kind, id);
CREATE INDEX ix_movements_created_at ON movements (created_at);
CREATE INDEX ix_answers_created_at ON answers (created_at);
CREATE INDEX ix_deliveries_webhook_id_id ON deliveries (webhook_id, id);
CREATE INDEX ix_deliveries_webhook_id_state_id ON deliveries (webhook_id, state, id);
CREATE INDEX ix_deliveries_webhook_id_next_attempt_at ON deliveries (webhook_id, next_attempt_at);
CREATE INDEX ix_deliveries_created_at ON deliveries (created_at);
CREATE INDEX ix_leftovers_length ON leftovers (length);
CREATE INDEX ix_leftovers_width ON leftovers (width);
CREATE INDEX ix_leftovers_taken_by ON leftovers (taken_by);
CREATE INDEX ix_orders_plan_id ON orders (plan_id);
CREATE INDEX ix_movements_material_kind_id ON movements (material, kind, id);
CREATE INDEX ix_orders_due_id ON orders (due, id);
CREATE INDEX ix_plates_updated_at ON plates (updated_at);
CREATE INDEX ix_leftovers_updated_at ON leftovers (updated_at);
CREATE INDEX ix_orders_updated_at ON orders (updated_at);
CREATE INDEX ix_jobs_updated_at ON jobs (updated_at);
CREATE INDEX ix_plans_updated_at ON plans (updated_at);
CREATE INDEX ix_deliveries_updated_at ON deliveries (updated_at);
COMMIT;
